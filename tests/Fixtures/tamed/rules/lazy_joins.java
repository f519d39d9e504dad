// Taming Wildcards, 5.1, 5.2, 6.1 and 6.2: joins keep every constraint that holds in each branch.
// dialects: tamed
interface Seq<T> { T head(); void add(T item); }
interface Line<T> extends Seq<T> {}
interface Pile<T> extends Seq<T> {}
interface Table<K, V> { K key(); V value(); }
class Use<S extends Line<String>, I extends Pile<Integer>> {
    boolean c;
    <A> A head(Seq<A> s) { return null; }
    <A> void rotate(Seq<A> s) {}
    <A extends Comparable<A>> void sort(Seq<A> s) {}
    <A> void swap(Table<A, A> t) {}
    <A> A either(A a, A b) { return a; }
    <A> Seq<A> both(A a, A b) { return null; }
    <A> void flatten(Seq<Seq<A>> s) {}

    void recursiveConstraint(Seq<String> a, Seq<Integer> b) { sort(c ? a : b); }
    void brokenConstraint(Seq<String> a, Seq<Thread> b) { sort(c ? a : b); } // error
    Seq<? extends Comparable<? extends Comparable<? extends Comparable<?>>>> anyDepth(Seq<String> a, Seq<Integer> b) { return (c ? a : b); }
    void oneVariableTwice(Table<String, String> a, Table<Integer, Integer> b) { swap(c ? a : b); }
    void twoVariables(Table<String, Integer> a, Table<Integer, String> b) { swap(c ? a : b); } // error
    void nestedVariable(Seq<Seq<String>> a, Seq<Seq<Integer>> b) { flatten(c ? a : b); }
    void nestedWildcards(Seq<Seq<? extends String>> a, Seq<Seq<?>> b) { flatten(c ? a : b); } // error
    void commonAncestor(Line<String> a, Pile<Integer> b) { rotate(c ? a : b); }
    void threeBranches(int n, Seq<String> a, Line<Integer> b, Pile<Long> d) { sort(switch (n) { case 0 -> a; case 1 -> b; default -> d; }); }
    int members(Seq<Integer> a, Seq<Long> b) { return (c ? a : b).head().intValue(); }
    int memberOfOneBranch(Seq<String> a, Seq<Long> b) { return (c ? a : b).head().length(); } // error
    void lowerBound(Seq<Number> a, Seq<? super Integer> b) { (c ? a : b).add(1); }
    void beyondLowerBound(Seq<Number> a, Seq<? super Integer> b) { (c ? a : b).add(1.5); } // error
    void variables(S a, I b) { sort(c ? a : b); }
    void variableAndType(S a, Seq<Integer> b) { sort(c ? a : b); }
    void joinOfJoins(Seq<String> a, Seq<Integer> b, Seq<Long> d) { sort(c ? either(a, b) : d); }
    void inferredResult(Seq<? super Integer> a, Seq<? super Number> b) { either(a, b).add(1); }
    void inferredAndCaptured(Seq<String> a, Seq<Integer> b) { sort(either(a, b)); }
    // In an invariant place the join is lub, whose values each hide their own type.
    void invariantResult(Seq<? super Integer> a, Seq<? super Number> b) { both(a, b).head().add(1); } // error
    void local(Seq<? super Integer> a, Seq<? super Number> b) {
        var s = c ? a : b;
        s.add(1);
        s.add(s.head()); // error
    }
    void openedAfresh(Seq<String> a, Seq<Integer> b) { (c ? a : b).add((c ? a : b).head()); } // error
}
