// Each capture here joins, and each join captures afresh. Their questions share one budget, so the check ends.
interface A {}
interface D {}
interface Seq<S> extends A {}
interface Low<S extends High<?> super High<S> & D> extends Seq<S>, Seq<Low<S>> {} // error
interface High<S extends High<?>> extends Low<High<S>> {} // either
interface Self<S extends Self<? extends S> & Self<S>> extends A {}
abstract class Use<Y> {
    abstract Low<? super Y> low(); // either
    void join(boolean c, Self<?> a, Self<? extends A> b) { var either = c ? a : b; A above = either; }
}
