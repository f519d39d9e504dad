// Smith, Table 4.1, with the examples of 6.1.1, A.2 and B.
// dialects: union join
import java.io.Serializable;
import java.util.*;

interface Slot<T> { T get(); }
class Amount<T extends Number> { T get() { return null; } }
class Within<A, B extends A> {}

class Use {
    // Type arguments are compared by mutual subtyping.
    Slot<String> absorbed(Slot<String & Object> s) { return s; }
    Slot<Slot<?>> spelled(Slot<Slot<? extends Object super null>> s) { return s; }
    Slot<Slot<String>> squeezed(Slot<Slot<? extends String super String>> s) { return s; }
    Amount<Number> pinned(Amount<? super Number> a) { return a; }
    Slot<Object> notCovariant(Slot<String> s) { return s; } // error
    Slot<Slot<?>> notRaw(Slot<Slot> s) { return s; } // error

    Slot raw(Slot<String> s) { return s; }
    Cloneable & Serializable array(int[] a) { return a; }
    Object[] covariantArray(Slot<?>[] a) { return a; }
    Object[] primitiveArray(int[] a) { return a; } // error

    <X extends String, Y super String> Y throughBoth(X x) { return x; }
    <X extends Runnable & Cloneable, Y super Cloneable & Runnable> Y wholeIntersection(X x) { return x; }
    <X, Y super String> Y unrelated(X x) { return x; } // error

    // Capture keeps the wildcard's bound and the parameter's, and decides validity.
    Cloneable written(Amount<? extends Cloneable> a) { return a.get(); }
    Number declared(Amount<? extends Cloneable> a) { return a.get(); }
    Within<? extends String, String> notForEveryCapture; // error
    Within<? super String, String> forEveryCapture;
    Within<?, ?> bothOpen;
    Amount<? super Object> aboveItsBound; // error
    Amount<? extends String> onlyNull;

    <T extends Integer> int unboxed(T t, List<? extends Integer> list) { return t + list.get(0); }
}
