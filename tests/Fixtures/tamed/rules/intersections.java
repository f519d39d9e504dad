// Taming Wildcards, 7.2 and 8.2: bounds must be related, or join concretely.
// dialects: tamed
interface Seq<T> { T head(); }
interface Bag<T> {}
interface Line<T> extends Seq<T> {}
interface Pile<T> extends Seq<T> {}
interface Counted { int size(); }
interface Measured { long size(); }
interface OfLines<P extends Line<?>> {}
interface OfWords<P extends Line<String>> { P get(); }
interface OfCounted<P extends Counted> {}
interface Amounts<N extends Number> { N get(); }
class Use {
    <P extends Line<String> & Pile<String>> void concrete() {}
    <P extends Line<?> & Pile<?>> void wildcardInCommon() {} // error
    <P extends Line<?> & Bag<?>> void nothingInCommon() {}
    Object cast(Object o) { return (Line<?> & Pile<?>) o; } // error
    OfLines<? extends Line<String>> subtype;
    OfLines<? extends Pile<String>> unknownAgainstKnown; // error
    OfWords<? extends Pile<Integer>> different; // error
    OfCounted<? extends Measured> clashingMethods; // error
    Amounts<? extends Thread> twoClasses; // error
    OfCounted<? extends String> finalClass; // error
    String deterministic(OfWords<? extends Pile<String>> w) { return w.get().head(); }
    int both(Amounts<? extends Counted> a) { return a.get().size() + a.get().intValue(); }
}
