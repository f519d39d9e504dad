package lib;

class Codec { }
