package lib.api;

public class Shown { }
