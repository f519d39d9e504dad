// JLS 8.1.1, 8.3.1, 8.4.3, 8.8.3, 9.1.1, 9.3, 9.4.
private class Hidden { } // error
static class Loose { } // error
abstract final class Both { } // error
final interface Closed { } // error
abstract enum Vague { } // error
final enum Redundant { } // error
abstract record Unfinished() { } // error
final record Finished() { }
abstract interface Plain { }
abstract class Members {
    public private int access; // error
    final volatile int changing = 1; // error
    synchronized int field; // error
    protected static transient volatile int fine;
    abstract private void hidden(); // error
    abstract static void shared(); // error
    abstract final void last(); // error
    abstract synchronized void locked(); // error
    abstract native void foreign(); // error
    transient void method() { } // error
    default void fallback() { } // error
    private static final synchronized native void many();
    static Members() { } // error
    final Members(int a) { } // error
    protected Members(long a) { }
    private static final class Nested { }
    protected static interface Inner { }
    private static enum Kind { }
}
interface Contract {
    private int secret = 1; // error
    public static final int OPEN = 1;
    protected void guarded(); // error
    final void last(); // error
    default static void both() { } // error
    private default void hidden() { } // error
    default synchronized void locked() { } // error
    private static void helper() { }
    public abstract void plain();
    private class Member { } // error
}
enum Planet {
    ;
    public Planet() { } // error
    private Planet(int a) { }
}
record Point() { native void move(); } // error
@interface Marker { static int count() { return 0; } } // error
