// Wildcards Meet Definition-Site Variance, 5: casts after erasure.
// dialects: varj
interface Source<+T> { T next(); }
interface Stream<+T> extends Source<T> {}
interface Slot<T> extends Source<T> {
    default Slot<T> own(Source<T> s) { return (Slot<T>) s; } // warning
}
class Use {
    Object sameVariance(Source<Number> s) { return (Stream<Number>) s; }
    Object wildcard(Source<Number> s) { return (Slot<? extends Number>) s; }
    Object tighter(Source<Number> s) { return (Slot<Number>) s; } // warning
    Object narrower(Source<Number> s) { return (Slot<Integer>) s; } // warning
    Object narrowerArgument(Source<Number> s) { return (Source<Integer>) s; } // warning
    <S extends Source<Number>> Object variable(S s) { return (Slot<Number>) s; } // warning
    Object impossible(Source<Number> s) { return (Slot<String>) s; } // error
    boolean tested(Source<Object> s) { return s instanceof Slot<Object>; } // error
    boolean testedSafely(Source<Number> s) { return s instanceof Stream<Number>; }
}
