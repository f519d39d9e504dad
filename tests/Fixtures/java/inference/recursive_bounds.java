import java.util.*;
import java.util.function.*;

class RecursiveBounds {
    interface Either<A, B, S extends Either<A, B, S>> {}
    interface Functor<A, F extends Functor<?, F>> {}
    interface Sink<T> { void take(Consumer<? super T> consumer); }

    static <T extends Comparable<? super T>> Set<T> sorted() { return null; }
    static <E> void each(Iterable<? extends E> items) {}
    static <T> void ordered(Comparator<? super T> order) {}
    static <R> R either(Supplier<? extends R> first) { return null; }

    void fresh() {
        sorted();
        each(sorted());
        ordered(Comparator.naturalOrder());
        Set<?> some = sorted();
        Set<Object> none = sorted(); // error
    }

    <X, Y> Either<X, Y, ? extends Either<X, Y, ?>> substituted(Supplier<? extends Either<X, Y, ?>> source) { return either(source::get); }

    <G extends Functor<?, ? extends G>, H extends Functor<String, ? extends G>> void higher() {}

    final class Identity<A> implements Functor<A, Identity<?>> {}
    <G extends Functor<?, ? extends Identity<?>>, H extends Functor<String, ? extends G>> void narrowed() {}

    interface Rows<T> extends Supplier<List<? extends T>> {}
    Object down(Supplier<List<? extends Number>> rows) { return (Rows<?>) rows; }

    Sink<Object> pinned = new Sink<Object>() { public void take(Consumer<Object> consumer) {} };
    List<List<Object>> nested(List<List<? super Object>> rows) { return rows; }
    List<Object> direct(List<? super Object> row) { return row; }
}
