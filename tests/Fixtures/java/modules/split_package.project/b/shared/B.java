package shared;

public class B { }
