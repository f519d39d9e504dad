// Wildcards Meet Definition-Site Variance, 2.1, 3.1 and Figures 2 and 4: how variances compose.
// dialects: varj
interface Source<+T> { T next(); }
interface Drain<-T> { void put(T item); }
interface Slot<T> { T swap(T item); }
interface Label<*T> {}
interface Out<+T> {
    Source<Source<T>> plusPlus();
    Drain<Drain<T>> minusMinus();
    void copyTo(Drain<T> to);
    Source<Drain<T>> plusMinus(); // error
    Drain<Source<T>> minusPlus(); // error
    Slot<Source<T>> invariantPlus(); // error
    Source<Slot<T>> plusInvariant(); // error
    Label<Slot<T>> bivariantInvariant();
    Slot<Label<T>> invariantBivariant();
    Slot<? extends T> useSite();
    Slot<? super T> useSiteBackwards(); // error
    Slot<? extends T super T> range(); // error
    T[] array();
    exists<X extends T> Slot<X> existential();
    exists<X super T> Slot<X> existentialBackwards(); // error
    // Variances join: these bounds are useless.
    Source<? super T> uselessLower();
    void uselessUpper(Drain<? extends T> drain);
    exists<X super T> Source<X> uselessInExistential();
}
interface In<-T> {
    void take(Source<T> from);
    Drain<T> drain();
    T give(); // error
}
interface Unused<*T> {
    Label<T> label();
    T give(); // error
    void take(T item); // error
}
