// JLS 8.4.7 and 9.4.3.
abstract class Shape {
    void missing(); // error
    abstract void extra() { } // error
    native void foreign() { } // error
    abstract void fine();
    native void alsoFine();
    Shape(); // error
}
interface Drawable {
    void extra() { } // error
    default void missing(); // error
    static void shared(); // error
    private void hidden(); // error
    default void fine() { }
}
