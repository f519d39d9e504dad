package lib.hidden;

public class Hidden { }
