// JLS 14.11.1.1.
// release: 21
class Exhaustiveness {
    enum Side { LEFT, RIGHT }
    sealed interface Shape {}
    record Circle() implements Shape {}
    sealed interface Polygon extends Shape {}
    record Square() implements Polygon {}
    enum Line implements Polygon { SHORT, LONG }
    record Pair<T>(T first, T second) {}
    sealed interface Bit {}
    record On() implements Bit {}
    record Off() implements Bit {}
    static sealed class Base {}
    static final class Derived extends Base {}
    sealed interface Term<T> {}
    record Text() implements Term<String> {}
    record Many<T>() implements Term<T[]> {}
    record Any<T>() implements Term<T> {}
    sealed interface Toggle {}
    enum Mode implements Toggle { A, B }

    int constants(Side s) { return switch (s) { case LEFT, RIGHT -> 1; }; }
    int missingConstant(Side s) { return switch (s) { case LEFT -> 1; }; } // error
    void oldStatement(Side s, String t) { switch (s) { case LEFT -> {} } switch (t) {} }
    void withNull(Side s) { switch (s) { case null -> {} case LEFT -> {} } } // error
    enum Nothing {}
    void noConstants(Nothing n) { switch (n) { case null -> {} } } // error
    int numbers(int a) { return switch (a) { case 0 -> 1; }; } // error
    void open(Object o) { switch (o) { case String s -> {} } } // error
    void empty(Object o) { switch (o) {} } // error
    void unconditional(Integer i) { switch (i) { case 0 -> {} case Number n -> {} } }
    void nested(Shape s) { switch (s) { case Circle c -> {} case Square q -> {} case Line l -> {} } }
    void byConstants(Shape s) { switch (s) { case Circle c -> {} case Square q -> {} case Line.SHORT, Line.LONG -> {} } }
    void missingLeaf(Shape s) { switch (s) { case Circle c -> {} case Square q -> {} } } // error
    void bySupertype(Shape s) { switch (s) { case Line l -> {} case Record r -> {} } }
    // javac departs from the JLS: some pattern must name a subclass.
    void onlySupertypes(Bit b) { switch (b) { case Record r -> {} } } // error
    void unnamedBranch(Shape s) { switch (s) { case Circle c -> {} case Record r -> {} case Comparable<?> c -> {} } } // error
    sealed interface Tree<T> {}
    record Leaf<T>() implements Tree<T> {}
    sealed interface Branch<T> extends Tree<T> {}
    record Words() implements Branch<String> {}
    void emptyBranch(Tree<Integer> t) { switch (t) { case Leaf<Integer> l -> {} } } // error
    void guarded(Bit b, boolean g) { switch (b) { case On o when g -> {} case Off o -> {} } } // error
    void trueGuard(Bit b) { switch (b) { case On o when true -> {} case Off o -> {} } }
    void concreteRoot(Base b) { switch (b) { case Derived d -> {} } } // error
    <T extends Comparable<T> & Toggle> void intersection(T t) { switch (t) { case Mode m -> {} } }
    <T extends Bit> void variable(T t) { switch (t) { case On o -> {} case Off o -> {} } }
    void impossible(Term<Integer> t) { switch (t) { case Any<Integer> a -> {} } }
    void possible(Term<String> t) { switch (t) { case Any<String> a -> {} } } // error
    void wildcard(Term<?> t) { switch (t) { case Any<?> a -> {} case Text x -> {} } } // error
    void pairs(Pair<Bit> p) {
        switch (p) { case Pair<Bit>(On a, var b) -> {} case Pair<Bit>(Off a, On b) -> {} case Pair<Bit>(Bit a, Off b) -> {} }
    }
    void missingPair(Pair<Bit> p) {
        switch (p) { case Pair(On a, On b) -> {} case Pair(Off a, On b) -> {} case Pair(Off a, Off b) -> {} } // error
    }
    void deep(Pair<Pair<Bit>> p) { switch (p) { case Pair(Pair(On a, Bit b), var c) -> {} case Pair(Pair(Off a, Bit b), var c) -> {} } }
    int completes(Bit b) { switch (b) { case On o: return 1; case Off o: return 2; } }
    int assigns(Bit b) { int a; switch (b) { case On o -> a = 1; case Off o -> a = 2; } return a; }
    int onlyConstants(Toggle t) { switch (t) { case Mode.A: return 1; case Mode.B: return 2; } }
}
