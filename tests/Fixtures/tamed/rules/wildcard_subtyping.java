// Taming Wildcards, sections 2 and 4: SUB-EXISTS and SUB-VAR, with implicit bounds.
// dialects: tamed
interface Seq<T> { T head(); void add(T item); }
interface Ranked<T extends Comparable<T>> extends Seq<T> {}
class Range<Wide, Narrow extends Wide> { Wide wide; Narrow narrow; }
class Use<N extends Number, I extends N> {
    Seq<?> any(Seq<String> s) { return s; }
    Seq<? extends Throwable> covariant(Seq<? extends Error> s) { return s; }
    Seq<? extends Error> covariantBackwards(Seq<? extends Throwable> s) { return s; } // error
    Seq<? super Error> contravariant(Seq<? super Throwable> s) { return s; }
    Seq<? super Throwable> contravariantBackwards(Seq<? super Error> s) { return s; } // error
    Seq<Object> unknownIsNotObject(Seq<?> s) { return s; } // error
    void readOnly(Seq<? extends Number> s) { s.add(1); } // error
    void writeOnly(Seq<? super Number> s) { s.add(1); }
    Seq<? extends Comparable<?>> implicit(Ranked<?> r) { return r; }
    Seq<? extends Seq<? extends Comparable<?>>> nested(Seq<Ranked<?>> r) { return r; }
    <T extends Comparable<T>> void sort(Seq<T> s) {}
    void recursiveBound(Ranked<?> r) { sort(r); }
    <W, A extends W> void copy(Range<W, A> r) { r.wide = r.narrow; }
    void twoVariables(Range<?, ?> r) { copy(r); }
    Seq<? extends Number> throughVariables(Seq<I> s) { return s; }
    Seq<? super I> belowVariable(Seq<N> s) { return s; }
    Seq<? super N> aboveVariable(Seq<I> s) { return s; } // error
    // Impredicativity: a list of unknown lists is not a list of lists of one unknown.
    <T> void rows(Seq<Seq<T>> s) {}
    void impredicative(Seq<Seq<?>> s) { rows(s); } // error
}
