package shop;
public class Stock {
    public static final int OPEN = 1;
    protected static int guarded;
    static int local;
    protected int count;
    protected Stock() { }
    public Stock(int count) { }
    protected void refill() { }
    protected static class Shelf { }
    static class Cellar { }
    public interface Visitor { }
}
class Internal { }
