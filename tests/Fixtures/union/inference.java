// Smith 4.2, with the examples of 6.1.2, 6.2 and appendix A.
// dialects: union join
import java.io.IOException;
import java.util.*;
import java.util.function.*;

interface Tag<T> {}
interface Amount<T extends Number> { T get(); }
class Tagged implements Tag<String>, Tag<Integer> {}
class Stamp extends Date {}
class Cell<T> {
    <U extends T> U narrow(U value) { return value; }
    <U super T> Cell<U> widen() { return new Cell<>(); }
}

class Use {
    <T> T pick(T a, T b) { return a; }
    <T> T any() { return null; }
    <T> T read(Tag<T> tag) { return null; }

    // The expected type always takes part.
    List<Number> expected() { return Arrays.asList(1, 2, 3); }
    Comparable<?> joined() { return pick(1, "a"); }
    Number notJoined() { return pick(1, "a"); } // error

    // Disjunctions: from several instantiations, from an intersection and from a variable's two bounds.
    <T> void pair(Tag<T> tag, List<T> list) {}
    void byAnotherArgument(Tagged tagged, List<Integer> numbers, List<Long> longs) {
        pair(tagged, numbers);
        pair(tagged, longs); // error
    }
    <N extends Number> N amount(Tag<N> tag) { return null; }
    int byDeclaredBound(Tagged tagged) { return amount(tagged).intValue(); }
    Integer byIntersection(Tag<String> & Tag<Integer> both) { return read(both); }
    <T> T & Runnable task(T value) { return null; }
    Runnable byEitherPart() { return task("a"); }
    String byTheOtherPart() { return task("a"); }
    Integer byNeitherPart() { return task("a"); } // error
    <T> List<? extends T> some(T value) { return null; }
    <X super List<? extends Number>> X byLowerBound() { return some(1); }

    // The choice: the first disjunct with a solution, and in it the lower bound, which may be the null type.
    int first(Tagged tagged) { return read(tagged).length(); }
    int notSecond(Tagged tagged) { return read(tagged).intValue(); } // error
    void least() {
        var empty = Arrays.asList();
        List<? extends Number> numbers = empty;
        List<Object> objects = empty; // error
    }
    <N extends Number> N number() { return null; }
    String onlyNull() { return number(); }

    // Bounds that mention the parameters.
    <T extends Comparable<T>> T max(T a, T b) { return a; }
    <T extends List<T>> T nested() { return null; }
    <T, L extends List<T>> T head(L list) { return list.get(0); }
    void bounded(Stamp stamp, ArrayList<String> words) {
        max(1, 2).intValue();
        max(stamp, stamp).getTime();
        Stamp notComparableToItself = max(stamp, stamp); // error
        max(1, "a"); // error
        List<? extends List<?>> noLeak = nested();
        head(words).length();
    }

    // Capture lends an argument its implicit bounds, but a wildcard inside a type argument is not one type.
    <T> T unwrap(Amount<? extends T> amount) { return amount.get(); }
    String describe(Object o) { return ""; }
    int describe(Number n) { return 0; }
    int implicit(Amount<?> amount) { return describe(unwrap(amount)); }
    <T> void mix(List<? extends List<T>> rows) {}
    <T> T corner(List<? extends List<? extends T>> rows) { return null; }
    void nestedWildcards(List<List<?>> rows, List<List<? extends Number>> numbers) {
        mix(rows); // error
        corner(numbers).intValue();
    }
    <T> List<? extends T> view(List<? extends T> list) { return list; }
    List<? extends String> trivialUpperBound(List<? super String> sink) { return view(sink); } // error
    <T> T element(T[] array) { return array[0]; }
    <X extends Cloneable & String[]> String arrayBound(X x) { return element(x); }
    <T> T[] array(T value) { return null; }
    <X extends String[]> X notByUpperBound() { return array("a"); } // error
    null expectedNull() { return pick("a", "b"); } // error

    // 4.2.6: no expected type, void, primitives, boxing, variable arity and the class's own parameters.
    <T> void drop(T value, int times) {}
    <T> T last(T... all) { return null; }
    <X extends Exception> void fail(Class<X> type) throws X {}
    <X extends Exception> void sneak() throws X {}
    void special(Cell<Number> cell, Integer boxed, int[] primitives) {
        drop(1, boxed);
        drop(1, 1L); // error
        long widened = pick(1, 2);
        long mixed = pick(1, 2L); // error[join]
        int narrowed = pick(1, 2L); // error
        boolean unconstrained = any();
        element(primitives); // error
        Number several = last(1, 2.5, 3L);
        String none = last();
        String spread = last(new String[0]);
        Integer within = cell.narrow(1);
        cell.narrow("a"); // error
        Cell<Object> wider = cell.widen();
        Cell<Integer> narrower = cell.widen(); // error
    }
    void thrown() { fail(IOException.class); } // error
    void notThrown() { sneak(); }

    // Lambdas, nested calls, anonymous classes and raw types are for the solver of the JLS.
    <T, R> R apply(T value, Function<T, R> function) { return function.apply(value); }
    <T, R> R applyTo(Tag<T> tag, List<T> list, Function<T, R> function) { return null; }
    <T> T inner(Tag<List<T>> tag, Supplier<T> otherwise) { return null; }
    void modern(List raw, Tag<String> & Tag<List<Integer>> both) {
        int length = apply("a", s -> s.length());
        List<List<Number>> nested = Arrays.asList(Arrays.asList(1, 2));
        List<String> unchecked = Collections.unmodifiableList(raw); // warning
        Supplier<? extends Number> anonymous = new Supplier<>() { public Number get() { return 1; } };
        Integer second = inner(both, () -> 1);
    }

    // The target still constrains a variable that has been chosen.
    <T> Set<T> same(Set<T> all) { return all; }
    void chosen(Set<List> raws) {
        Set<? extends List<String>> lists = same(raws); // warning
        Set<? extends Map<String, String>> maps = same(raws); // error
    }
}
