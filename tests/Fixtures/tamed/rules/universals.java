// Taming Wildcards, 10.4: universal types do the job of a raw constant.
// dialects: tamed
interface Source<T> { boolean isEmpty(); }
interface Mapper<A, B> { B apply(A a); }
class Dry<T> implements Source<T> { static int made; int uses; public boolean isEmpty() { return true; } }
class Holder<T> { java.util.List<T> held; }
class Heir<T> extends Holder<T> implements Source<T> { public boolean isEmpty() { return false; } }
class Labelled<T, L> implements Source<T> { L label; Labelled(L label) {} public boolean isEmpty() { return true; } }
class Tied<T, U extends T> implements Source<T> { U held; public boolean isEmpty() { return true; } }
class Identity<T> implements Mapper<T, T> { public T apply(T a) { return a; } }
class Zero<N extends Number> implements Source<N> { public boolean isEmpty() { return true; } }
class Use {
    static final forall<X> Source<X> DRY = new Dry<>();
    forall<X> Source<X> anonymous = new Source<>() { public boolean isEmpty() { return true; } };
    forall<X> Source<X> nothing = null;
    forall<Y> Source<Y> copy = DRY;
    forall<X> Source<X> labelled = new Labelled<>("text");
    forall<X> Source<X> inheritedField = new Heir<>(); // error
    forall<X> Source<X> fieldThroughBound = new Tied<>(); // error
    forall<X> Source<X> raw = new Dry(); // error
    forall<X extends Number> Source<X> bounded = new Zero<>();
    forall<X> Source<X> outOfBounds = new Zero<>(); // error
    forall<X extends Number> Source<X> narrower = DRY;
    forall<X> Source<X> wider = bounded; // error
    forall<X> Mapper<X, X> identity = new Identity<>();
    forall<X, Y> Mapper<X, Y> anyToAny = new Identity<>(); // error
    forall<X> Source<X> upcast(forall<X> Dry<X> dry) { return dry; }
    forall<X> Source<X> instance(Source<Object> s) { return s; } // error

    Source<Integer> within = bounded;
    Source<String> outside = bounded; // error
    Source<? super String> wildcard = DRY;
    Mapper<String, String> same = identity;
    Mapper<String, Integer> different = identity; // error
    Mapper<? super String, ? extends CharSequence> variant = identity;
    Object object = DRY;
    exists<X> Mapper<X, X> packed = identity;
    boolean member = DRY.isEmpty();
    <A> A first(Source<A> s, A otherwise) { return otherwise; }
    String argument = first(DRY, "text");
    Source<forall<X> Source<X>> impredicative; // error
}
