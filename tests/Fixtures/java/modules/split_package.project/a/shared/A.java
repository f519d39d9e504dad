package shared;

public class A { }
