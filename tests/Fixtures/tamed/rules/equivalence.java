// Taming Wildcards, 7.3 and 8.3: types with the same canonical form are interchangeable.
// dialects: tamed
interface Seq<T> {}
interface Amounts<N extends Number> {}
interface Rows<R extends Seq<? extends Number>> {}
class Range<Wide, Narrow extends Wide> {}
class Use {
    Seq<Seq<?>> object(Seq<Seq<? extends Object>> s) { return s; }
    Seq<Seq<? extends Amounts<?>>> inBound(Seq<Seq<? extends Amounts<? extends Number>>> s) { return s; }
    Seq<Amounts<?>[]> inArray(Seq<Amounts<? extends Number>[]> s) { return s; }
    Seq<Rows<?>> parameterized(Seq<Rows<? extends Seq<? extends Number>>> s) { return s; }
    Seq<Rows<?>> tighter(Seq<Rows<? extends Seq<? extends Integer>>> s) { return s; } // error
    Seq<Rows<?>> exact(Seq<Rows<? extends Seq<Number>>> s) { return s; } // error
    Seq<Range<Number, ?>> byArgument(Seq<Range<Number, ? extends Number>> s) { return s; }
    Seq<Range<?, Integer>> byLowerBound(Seq<Range<? super Integer, Integer>> s) { return s; }
    Seq<Range<?, Integer>> higher(Seq<Range<? super Number, Integer>> s) { return s; } // error
    Range<? super Integer, Number> looserLower; // error
    Rows<? extends Seq<?>> looserUpper; // error
    Seq<Object> variablesAreOnlyThemselves(Seq<? super Object> s) { return s; } // error
    <T> void pair(Seq<T> a, Seq<T> b) {}
    void inferred(Seq<Amounts<?>> a, Seq<Amounts<? extends Number>> b) { pair(a, b); }
}
interface Base { void take(Seq<Amounts<?>> s); }
class Derived implements Base { @Override public void take(Seq<Amounts<? extends Number>> s) {} }
