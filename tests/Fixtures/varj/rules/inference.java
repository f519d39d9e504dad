// Wildcards Meet Definition-Site Variance, 3.2, 4.4 and Figure 7: match and sift.
// dialects: varj
interface Source<+T> { T next(); }
interface Drain<-T> { void put(T item); }
interface Slot<T> extends Source<T> { void set(T value); Source<T> view(); void update(Mapper<Source<T>, T> step); }
interface Mapper<-A, +B> { B apply(A a); }
interface Table<K, V> {}
interface Host<+C extends Comparable<C>> {}
class Box<E> { E item; }
abstract class Use {
    abstract <A> void swap(Slot<A> slot);
    abstract <A> Slot<A> holding(A item);
    abstract <A> Slot<A> fitting(Source<A> source);
    abstract <A> Slot<A> above(Slot<? extends A> slot);
    abstract <A> A first(Source<A> source);
    abstract <A> void pour(Source<A> from, Drain<A> to);
    abstract <K, V> void mixed(Table<K, ? extends V> table);
    abstract <C extends Comparable<C>> void visit(Host<C> host);
    abstract <A super Integer> Slot<A> counting();
    char field(Box<? extends String> box) { return box.item.charAt(0); }
    void captured(Slot<?> s) { swap(s); }
    void existential(exists<X extends Number> Slot<X> s) { swap(s); }
    exists<X> Table<X, X> repacked(exists<X> Table<X, X> t) { return holding(t).next(); }
    void bare(Slot<?> s, Slot<String> other) { holding(s).set(other); }
    void bounded(Source<? extends Number> s) { fitting(s).set(1); }
    void boundedBeyond(Source<? extends Number> s) { fitting(s).set("text"); } // error
    void subtype(Slot<?> s) { fitting(s).set("text"); }
    void throughReceiver(Slot<?> s) { fitting(s.view()).set("text"); }
    void useSite(Slot<? extends Number> s) { above(s).set(1); }
    void fromContext(Slot<?> s) { s.update(source -> first(source)); }
    void variant(Source<Integer> from, Drain<Number> to) { pour(from, to); }
    void backwards(Source<Number> from, Drain<Integer> to) { pour(from, to); } // error
    void wholeArgumentSkipped(Table<?, String> t) { mixed(t); } // error
    void namedArgument(Table<String, ?> t) { mixed(t); }
    void onlyCaptureFits(Host<?> h) { visit(h); } // error
    Slot<Number> lowerBound = counting();
    Slot<String> belowLowerBound = counting(); // error
    Mapper<Integer, Object> lambda = n -> n.intValue();
    abstract <A extends Source<Object>> A twoUpperBounds(Drain<A> drain);
    Source<Number> consistent(Drain<Source<Integer>> drain) { return twoUpperBounds(drain); }
    Number conditional(boolean c, Source<Integer> a, Source<Long> b) { return first(c ? a : b); }
}
