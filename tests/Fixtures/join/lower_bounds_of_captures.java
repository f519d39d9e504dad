// The lower bound of a capture is the join of the written and the declared one (5.1.3).
interface Shape {}
interface Disc extends Shape {}
interface Square extends Shape {}
interface Sink<T super Disc> {}
interface Seq<T> {}
interface Own<T super Disc> extends Seq<Own<T>> {}
interface Fixed extends Seq<Own<Object>>, Seq<Fixed> {}
class Use<Z> {
    <X> Sink<? super X> sink(Seq<X> from) { return null; }

    void known(Sink<? super Square> squares) { Sink<? super Shape> shapes = squares; }

    // No bounds on X say that its join with Disc is above Shape, so the solver fails, and the choice with no target is tried.
    void unknown(Seq<Square> squares) { Sink<? super Shape> shapes = sink(squares); }

    // That choice is null here, which does not fit, so the type argument must be written.
    <X extends Square> Sink<? super X> any() { return null; }
    void missed() { Sink<? super Shape> shapes = any(); } // error
    void written() { Sink<? super Shape> shapes = this.<Square>any(); }

    // Z and Disc join to Object, so the capture is Object, and the join keeps that.
    void pinned(boolean c, Own<? super Z> own, Fixed fixed) { var either = c ? own : fixed; Seq<? super Own<Object>> seq = either; }
}
