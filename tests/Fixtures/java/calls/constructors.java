// release: 17
import java.util.*;

class Constructors<T> {
    int size;
    static int count;

    Constructors(int size) {}
    Constructors() { this(size); } // error
    Constructors(long l) { this(count); }
    Constructors(char c) { this(hashCode()); } // error
    Constructors(float f) { this(new Part().hashCode()); } // error
    Constructors(String s) { this(new Object() { int own; public int hashCode() { return own; } }.hashCode()); }
    void method() { this(); } // error

    class Part {}
    class Generic<U> { Generic(T outer, U own) {} }
    static class Nested {}
    enum Colour { RED(1), GREEN; Colour(int code) {} } // error

    static class NeedsArguments extends Constructors<String> { NeedsArguments(int a, int b) { super(a, b); } } // error
    static class Strict { Strict(int i) {} }
    static class Default extends Strict {} // error
    static class Implicit extends Strict { Implicit() {} } // error
    static class Detached extends Constructors<String>.Part {} // either: javac objects only when it generates code
    static class Attached extends Constructors<String>.Part { Attached(Constructors<String> outer) { outer.super(); } }
    static class Null extends Constructors<String>.Part { Null() { null.super(); } } // error

    // The enclosing instance of a private inner class may be a subclass.
    private class Hidden {}
    static class Heir extends Constructors<String> { Heir() { super(0); } }

    void create(Constructors<String> other, T item) {
        Object o = new Runnable(); // error
        o = new Colour(1); // error
        o = new ArrayList<?>(); // error
        o = new String<>(); // error
        o = new Runnable(1) { public void run() {} }; // error
        o = other.new Nested(); // error
        Constructors<String>.Generic<Integer> inferred = other.new Generic<>("", 1);
        Generic<String> implied = new Generic<>(item, "");
        o = new Generic<>("", ""); // error
        Comparator<String> anonymous = new Comparator<>() { public int compare(String a, String b) { return 0; } };
        List<?> unknown = null;
        o = new ArrayList<>(unknown) {}; // error
        o = new ArrayList<>(Arrays.asList(1, "")) {}; // error
        int own = new Object() { int extra; }.extra;
    }
}
