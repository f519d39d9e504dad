// Matching Wrap<W> with Seq<X> climbs to Seq<Wrap<W>>, unfolds X, and is back where it began.
interface Seq<T> {}
interface Wrap<T> extends Seq<Wrap<T>> {}
class Use {
    <X extends Seq<X>> exists<W> Wrap<W> pack(Seq<X> seq) { return seq; } // error
    <X extends Wrap<X>> exists<W> Seq<W> fits(X wrap) { return wrap; }
}
