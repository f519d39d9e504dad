// Smith 3.1, 4.1.5, 4.1.8 and 4.1.9: type parameters with lower bounds.
// dialects: union join
import java.util.*;

class Ticks<E super Long> extends AbstractList<E> {
    final List<E> extra = new ArrayList<>();
    public E get(int index) { return index == 0 ? Long.valueOf(0) : extra.get(index - 1); }
    public int size() { return extra.size() + 1; }
    E wrong() { return "tick"; } // error
}

class Use {
    Ticks<Object> anything;
    Ticks<Number> numbers = new Ticks<>();
    Ticks<String> unrelated; // error
    Ticks<? extends Number> narrowed;
    Ticks<? extends String> empty; // error

    // Capture joins the wildcard's lower bound with the parameter's.
    void fill(Ticks<?> any, Ticks<? super Integer> wider) {
        any.add(1L);
        any.add(1); // error
        wider.add(1L);
        wider.add(1);
        wider.add("one"); // error
    }

    // A lower-bounded wildcard can be given a name.
    <E super String> void rotate(List<E> list) { list.add(list.remove(0)); list.add("end"); }
    void open(List<? super String> sink, List<?> unknown, List<? super Integer> other) {
        rotate(sink);
        rotate(unknown); // error
        rotate(other); // error
    }

    <N extends Number super Integer> N between(N n) { return n.intValue() > 0 ? n : Integer.valueOf(0); }
    Number fromDouble() { return between(1.5); }
    Double tooNarrow() { return between(1.5); } // error

    <T, L super List<T>> L wrap(T item) { return List.of(item); }
    Collection<String> chained() { return wrap("a"); }
    Collection<Integer> mismatched() { return wrap("a"); } // error
    <T, W super T> W widen(T item) { return item; }
    CharSequence widened() { return widen("a"); }

    <T extends Number super String> void inconsistent() {} // error
    <T extends Comparable<T> super Integer> void notForEveryChoice() {} // error
    <A extends B super String, B extends Integer super A> void vouching() {} // error
    <A super B, B super A> void circular() {} // error

    // Chapter 7: a variable whose bounds meet is an alias.
    <Rows extends List<String> super List<String>> Set<List<String>> alias(Set<Rows> rows) { return rows; }
}
