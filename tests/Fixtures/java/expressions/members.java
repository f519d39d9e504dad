import java.util.*;

class Members extends Base {
    int early = later + 1; // error
    int self = self + 1; // error
    int qualified = this.later;
    { later = 1; later++; } // error
    Runnable deferred = () -> System.out.println(later); // error
    Object nested = new Object() { int seen = later; };
    int later;
    int fromStatic = LAST;
    static int LAST = 1;

    enum Level {
        LOW(Level.HIGH), // error
        HIGH(null);
        static int count;
        static final int LIMIT = 2;
        Level(Level next) {
            count++; // error
            int constant = LIMIT;
        }
    }

    static void statics(Members other, int[] cells) {
        int value = later; // error
        value = Members.later; // error
        value = other.LAST + cells.length;
        Object o = this; // error
        o = super.toString(); // error
        o = new Part(); // error
        o = other.new Part();
        value = cells.size; // error
        value = value.length; // error
        value = other.secret; // error
    }

    <T extends Members> void variables(T bounded) {
        int value = bounded.later;
        value = bounded.own; // error
        Object o = T.class; // error
        o = T.LAST; // javac allows this, though the JLS does not
        o = new T(); // error
        o = new T[1]; // error
        o = new List<?>[1];
        o = new List<String>[1]; // error
    }

    private int own;

    // A field that is not inherited does not obscure a package.
    String obscured() { return java.lang.Long.toString(0); }

    class Part {
        Object outer = Members.this;
        Object stranger = String.this; // error
    }
}

class Base {
    private int secret;
    private int java;
}
