import java.util.*;

// JLS 5.1.6.1, as javac reads it: a class and its ancestor are compared at the subclass too.
class CastsAlongInheritance {
    interface Rows<X> extends Iterable<List<X>> {}

    // The bound that the class declares for an unbounded wildcard plays no part.
    <E> Object numbers(java.util.stream.BaseStream<E, ?> any) { return (java.util.stream.IntStream) any; }

    // Nor does the capture of a wildcard that the subclass fills in.
    interface Factory<E, Builder, Result> {}
    interface ListFactory<E> extends Factory<E, List<E>, List<E>> {}
    <E> Object reused(Factory<Object, ?, List<Object>> shared) { return (ListFactory<E>) shared; }

    <T> void use(Rows<T> open, Rows<String> texts, Iterable<List<T>> plain, Iterable<List<?>> mixed, Comparable<String> key) {
        Object up = (Iterable<List<String>>) open;
        Object down = (Rows<String>) plain;
        Object level = (Iterable<List<String>>) plain; // error
        Object distinct = (Iterable<List<Integer>>) texts; // error
        Object nested = (Rows<String>) mixed; // error
        boolean beyondBound = key instanceof Enum<?>;
    }
}
