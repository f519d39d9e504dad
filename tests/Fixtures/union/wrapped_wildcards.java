// A wildcard that is not captured cannot be put for a parameter that a supertype wraps: each Rows<?> is a Seq<Seq<X>> for its own X.
// dialects: tamed varj union join
interface Seq<T> {}
interface Rows<T> extends Seq<Seq<T>> {}
class Use {
    <T> void exact(Seq<? extends Seq<Seq<? extends T>>> all, Runnable task) {}
    <T> void loose(Seq<? extends Seq<? extends Seq<? extends T>>> all, Runnable task) {}
    <T> Seq<Rows<? extends T>> tables(T item, Runnable task) { return null; }

    void proper(Seq<Rows<? extends Number>> all) {
        exact(all, () -> {}); // error
        loose(all, () -> {});
    }

    void withUnknowns(Number n) {
        Seq<? extends Seq<Seq<? extends Number>>> exact = tables(n, () -> {}); // error
        Seq<? extends Seq<? extends Seq<? extends Number>>> loose = tables(n, () -> {});
    }
}
