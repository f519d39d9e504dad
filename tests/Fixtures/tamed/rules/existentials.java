// Taming Wildcards, 10.2 and appendix B.1.2: written existentials and their restrictions.
// dialects: tamed
interface Seq<T> { T head(); void add(T item); }
interface Line<T> extends Seq<T> {}
interface Pile<T> extends Seq<T> { int depth(); }
interface Both<T> extends Line<T>, Pile<T> {}
interface Amounts<N extends Number> extends Seq<N> {}
interface Faults<F extends Error> {}
class Pair<A, B> { A left; B right; Pair(A a, B b) {} }
class Range<Wide, Narrow extends Wide> {}
class Use {
    <P extends exists<X> Line<X> & Pile<X>> int meet(P p) { return p.depth(); }
    int callMeet(Both<String> known, Both<?> unknown) { return meet(known) + meet(unknown); }
    int missMeet(Line<String> line) { return meet(line); } // error
    exists<X> Line<X> & Pile<X> both(Both<?> b) { return b; }
    Seq<?> part(exists<X> Line<X> & Pile<X> b) { return b; }
    exists<X> Seq<Seq<X>> rows(Seq<Seq<String>> s) { return s; }
    exists<X> Seq<Seq<X>> ragged(Seq<Seq<?>> s) { return s; } // error
    Seq<? extends Seq<?>> forgotten(exists<X> Seq<Seq<X>> s) { return s; }
    Seq<Seq<?>> notImpredicative(exists<X> Seq<Seq<X>> s) { return s; } // error
    exists<X> Pair<X, X> created = new Pair<>("a", "b");
    exists<X, Y> Pair<X, Y> weaker(exists<X> Pair<X, X> p) { return p; }
    exists<X> Pair<X, X> stronger(exists<X, Y> Pair<X, Y> p) { return p; } // error
    exists<X super Integer> Pair<X, X> lower(Pair<Number, Number> p) { return p; }
    exists<X super Number> Pair<X, X> tooLow(Pair<Integer, Integer> p) { return p; } // error
    Number implicitBound(exists<X> Pair<Amounts<X>, X> p) { return p.right; }
    void twoOpenings(exists<X> Pair<X, X> p) { p.left = p.right; } // error
    <A> void same(Seq<Pair<A, A>> all) {}
    void perElement(Seq<exists<X> Pair<X, X>> all) { same(all); } // error
    <A> void each(Seq<? extends Pair<A, A>> all) {}
    void noEscape(Seq<exists<X> Pair<X, X>> all) { each(all); } // error
    Seq<Seq<?>> asWildcard(Seq<exists<X> Seq<X>> s) { return s; }
    Seq<exists<A, B> Pair<B, Seq<A>>> reordered(Seq<exists<X, Y> Pair<X, Seq<Y>>> s) { return s; }
    Seq<exists<X> Pair<Amounts<X>, X>> redundant(Seq<exists<X extends Number> Pair<Amounts<X>, X>> s) { return s; }
    Object cast(exists<X> Pair<X, X> p) { return (Pair<String, String>) p; } // warning
    Object badCast(exists<X> Pair<X, X> p) { return (String) p; } // error
    void local(Pair<String, String> p) { exists<X> Pair<X, X> q = p; var r = q; q = r; }

    exists<X> X variableBody; // error
    exists<X> Seq<String> unused; // error
    exists<X> Pair<X, Seq<? extends X>> inConstraint; // error
    exists<X, Y super X> Pair<X, Y> lowerMentionsVariable; // error
    exists<X, Y extends X> Pair<X, Y> upperIsVariable; // error
    exists<X extends Seq<? extends X>> Seq<X> covariantInUpper; // error
    exists<X extends Comparable<? super X>> Seq<X> contravariantInUpper; // error
    exists<X> Pair<Amounts<X>, Faults<X>> uppersClash; // error
    exists<X> Pair<Range<X, String>, Range<X, Integer>> noWidestLower; // error
    exists<X super Object> Pair<Range<X, String>, Range<X, Integer>> widestLower;
    exists<X super String> Amounts<X> inconsistent; // error
    exists<X, Y> Line<X> & Pile<Y> twoInstantiations; // error
}
class Swapping implements Seq<exists<X super Swapping> Seq<X>> { // error
    public exists<X super Swapping> Seq<X> head() { return null; }
    public void add(exists<X super Swapping> Seq<X> item) {}
}
