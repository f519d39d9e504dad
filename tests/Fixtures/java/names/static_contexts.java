// JLS 8.1.3: a static context cannot use the type variables outside it.
class Box<T> {
    class Lid { }
    T fine;
    Lid alsoFine;
    static T field; // error
    static void method(T value) { } // error
    static <T> T own(T value) { return value; }
    static class Nested { T value; } // error
    static class Header extends java.util.ArrayList<T> { } // error
    interface Implicit { T get(); } // error
    record Pair(T first) { } // error
    static Lid implied; // error
    static Box.Lid raw;
    static Box<String>.Lid written;
}
