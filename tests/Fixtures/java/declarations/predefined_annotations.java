// JLS 9.6.4.
class Base { private void hidden() { } static void shared() { } }
class Overrides extends Base implements Runnable {
    @Override public void run() { }
    @Override protected Object clone() { return this; }
    @Override void hidden() { } // error
    @Override static void shared() { } // error
    @Override public boolean equals(Overrides other) { return true; } // error
}
interface Contract {
    @Override String toString();
    @Override Object clone(); // error
}
@FunctionalInterface interface One { void run(); boolean equals(Object other); default void more() { } }
@FunctionalInterface interface Inherited extends One, Runnable { }
@FunctionalInterface interface None { } // error
@FunctionalInterface interface Two extends One { void stop(); } // error
@FunctionalInterface abstract class NotInterface { abstract void run(); } // error
@FunctionalInterface @interface Marker { int value(); } // error
class Varargs {
    @SafeVarargs <T> Varargs(T... items) { }
    @SafeVarargs final <T> void last(T... items) { }
    @SafeVarargs private <T> void hidden(T... items) { }
    @SafeVarargs void overridable(String... items) { } // error
    @SafeVarargs static void fixed(String[] items) { } // error
}
