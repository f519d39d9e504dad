import java.util.*;
import java.util.stream.*;

class NestedCaptures {
    // javac lets a wildcard in a nested call's result stand for its upper bound, and for nothing else.
    Collector<String, Object, List<String>> widened = Collectors.collectingAndThen(Collectors.toList(), List::copyOf);
    Collector<String, String, List<String>> narrowed = Collectors.collectingAndThen(Collectors.toList(), List::copyOf); // error
    Collector<String, Object, List<String>> direct = Collectors.toList(); // error

    // JLS 18.4: the fresh variable of a recursive bound is within that bound when it is passed on.
    interface Score<S extends Score<S>> {}
    static <S extends Score<S>> List<S> best() { return null; }
    static <S extends Score<S>> void report(S score) {}

    void use() { report(best().get(0)); }
}
