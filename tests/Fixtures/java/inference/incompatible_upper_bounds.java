import java.util.*;
import java.util.stream.*;

// JLS 18.3: a variable cannot be below both an array and a class, or two unrelated classes, so such an overload is not applicable.
class IncompatibleUpperBounds {
    static <C extends Collection<String>> C collection() { return null; }
    static <C extends Comparable<C>> C comparable() { return null; }
    static <C extends Enum<C>> C constant() { return null; }

    static void log(Object... parts) {}
    static <T> void verify(T[] all) {}
    static <T> int verify(Iterable<T> all) { return 0; }
    static void number(Number value) {}

    void use(Stream<String> names) {
        log(collection());
        Stream<TreeSet<String>> one = Stream.of(names.collect(Collectors.toCollection(TreeSet::new)));
        int chosen = verify(names.collect(Collectors.toCollection(TreeSet::new)));
        int[] array = comparable(); // error
        number(constant()); // error
    }
}
