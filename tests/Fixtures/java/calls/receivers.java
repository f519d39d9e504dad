import java.util.*;

abstract class Receivers extends AbstractCollection<String> implements Polite, Curt {
    // Collection redeclares equals, yet the class still inherits Object's.
    boolean same(Object other) { return super.equals(other); }
    int missing() { return super.size(); } // error

    public String greet() {
        Curt.super.greet();
        Greeter.super.greet(); // error
        return Polite.super.greet(); // error
    }

    int field() { return Curt.super.LIMIT; } // error

    <T extends Number & Comparable<T>> void use(Greeter greeter, int[] cells, T bounded, Object o) {
        Greeter.reset();
        greeter.reset(); // error
        Polite.reset(); // error
        Greeter.greet(); // error
        int[] copy = cells.clone();
        o.clone(); // error
        greeter.finalize(); // error
        Class<? extends Number> type = bounded.getClass();
        Class<? extends T> notErased = bounded.getClass(); // error
        int order = bounded.compareTo(bounded) + bounded.intValue();
    }
}

interface Greeter {
    int LIMIT = 1;
    static void reset() {}
    default String greet() { return ""; }
}

interface Polite extends Greeter {}

interface Curt extends Greeter { default String greet() { return ""; } }
