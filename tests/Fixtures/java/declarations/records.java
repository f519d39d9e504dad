// JLS 8.10.
import java.util.List;
record Fine<T>(T first, int... rest) {
    static int count;
    Fine { }
    Fine() { this(null); }
    @Override public T first() { return first; }
    int rest(int index) { return index; }
}
record Explicit(int a, List<String> b) { Explicit(int a, List<String> b) { this.a = a; this.b = b; } }
record Reserved(int hashCode) { } // error
record Twice(int a, int a) { } // error
record Shadowed(int a) { static int a; } // error
record Hidden(int a) { int a() { return a; } } // error
record Widened(int a) { public long a() { return a; } } // error
record Throwing(int a) { public int a() throws Exception { return a; } } // error
record Generic(int a) { public <T> int a() { return a; } } // error
record Shared(int a) { public static int a() { return 0; } } // error
record Private(int a) { private Private { } } // error
record Renamed(int a) { Renamed(int b) { this.a = b; } } // error
record Retyped(List<String> a) { Retyped(List<Integer> a) { this.a = null; } } // error
record Arity(int... a) { Arity(int[] a) { this.a = a; } } // error
record Declares(int a) { Declares(int a) throws Exception { this.a = a; } } // error
record Parameterized(int a) { <T> Parameterized(int a) { this.a = a; } } // error
record Delegates(int a) { Delegates(int a) { super(); this.a = a; } } // error
record Other(int a) { Other() { } } // error
record Doubled(int a) {
    Doubled { }
    Doubled(int a) { this.a = a; } // error
}
interface Sized { long size(); }
record Mismatched(int size) implements Sized { } // error
record Unsafe(@SafeVarargs int... a) { } // error
