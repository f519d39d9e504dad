// Taming Wildcards, 7.1, 7.4, 8.1 and Figure 40: which wildcard types are valid.
// dialects: tamed
interface Seq<T> {}
interface Sub<P extends Seq<? extends Q>, Q> {}
interface Mega<P extends Seq<? extends P>> extends Seq<P> {}
class Linked<P extends Seq<Q>, Q> {}
class Range<Wide, Narrow extends Wide> { Wide wide; }
interface Amounts<N extends Number> {}
class Use<T, I extends Integer> {
    Sub<?, Number> implicitUpper;
    Sub<Seq<Integer>, ?> noLowerThroughArguments; // error
    Sub<Mega<?>, ?> noInfiniteLower; // error
    Linked<Seq<String>, ?> noImplicitEquality; // error
    Range<Number, ?> upper;
    Range<?, Integer> lower;
    Range<? extends Number, Integer> between;
    Range<? extends Number, String> apart; // error
    Range<? extends Number, ? super Integer> chained;
    Range<? extends Number, ? super String> chainedApart; // error
    Range<Integer, Number> plain; // error
    Amounts<? super I> boundedVariable;
    Amounts<? super T> anyVariable; // error
    Range<? super Integer, Integer> spelled(Range<?, Integer> r) { return r; }
    void store(Range<?, Integer> r) { r.wide = 1; }
    void storeBeyond(Range<?, Integer> r) { r.wide = 1.5; } // error
}
