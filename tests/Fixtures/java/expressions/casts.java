// release: 17
import java.io.Serializable;
import java.util.*;

class Casts<T, N extends Number> {
    sealed interface Shape permits Disc, Square {}
    record Disc() implements Shape {}
    record Square() implements Shape {}
    interface Source<X> {}
    class Inner<U> implements Source<U> {}
    interface Ranked<R extends Ranked<? super R>> {}
    interface Private extends Ranked<Private> {}

    void primitives(Object o, Number n, Integer boxed, Comparable<String> text, N bounded, double d) {
        int i = (int) o + (int) n + (int) d + (char) 1L + (int) bounded;
        long widened = (long) boxed;
        byte narrowed = (byte) boxed; // error
        Long reboxed = (Long) 1; // error
        int distinct = (int) text; // error
        boolean truth = (boolean) 1; // error
    }

    void classes(Number n, Runnable task, String s, Shape shape, Object[] objects, Ranked<?> ranked) {
        Object o = (Runnable) n;
        o = (Runnable) s; // error
        o = (String) n; // error
        o = (Runnable) shape; // error
        o = (Record) shape;
        o = (String[]) objects;
        o = (int[]) objects; // error
        o = (Serializable & Runnable) task;
        o = (Private) ranked;
    }

    void arguments(List<String> words, List<? extends Number> amounts, List<T> items, List<? super Integer> sink, List<List<T>> rows, Object any) {
        Object o = (ArrayList<String>) words;
        o = (ArrayList<Integer>) words; // error
        o = (List<Object>) words; // error
        o = (Set<String>) words;
        o = (Set<Integer>) words; // error
        o = (List<Integer>) amounts; // warning
        o = (List<String>) amounts; // error
        o = (List<? extends Runnable>) amounts; // warning
        o = (List<String>) items; // warning
        o = (List<N>) words; // error
        o = (List<Number>) sink; // warning
        o = (List<String>) sink; // error
        o = (Set<String>) sink; // warning
        o = (List<List<String>>) rows; // error
        o = (List<? extends List<?>>) rows;
        o = (T) any; // warning
        o = (N) words.get(0); // error
    }

    static class Single<E> {
        class Part<U> implements Source<U> {}
        boolean test(Source<E> source) { return source instanceof Part<?>; }
    }

    boolean tests(Object o, List<String> words, Source<T> source, int i) {
        return o instanceof List<?>
            || o instanceof List<String> // error
            || words instanceof ArrayList<String>
            || o instanceof T // error
            || source instanceof Inner<?> // error
            || o instanceof Inner<?> // error
            || i instanceof Integer // error
            || words instanceof String; // error
    }
}
