import java.io.*;
import java.util.*;
import java.util.function.*;

abstract class References {
    static int parse(String s) { return 0; }
    int size() { return 0; }
    void read() throws IOException {}
    static void both(References r) {}
    void both() {}
    void specific(References r, String s) {}
    static void specific(Object r, Object s) {}
    void specific(String s) {}
    class Part {}

    void forms(String text) {
        Function<String, Integer> byType = References::parse;
        ToIntFunction<References> unbound = References::size;
        IntSupplier bound = this::size;
        Supplier<String> inherited = super::toString;
        Consumer<String> discards = String::length;
        Function<List<String>, String> fromReceiver = List::toString;
        BiFunction<List<String>, Integer, String> parameterized = List::get;
        Supplier<List<String>> diamond = ArrayList::new;
        Function<String, List<String>> generic = Collections::singletonList;
        BiFunction<String, String, List<String>> variable = Arrays::asList;
        IntFunction<int[]> array = int[]::new;
        UnaryOperator<int[]> copy = int[]::clone;
        Supplier<Part> inner = Part::new;
    }

    static void faults(References other) {
        Runnable absent = References::absent; // error
        IntSupplier noReceiver = References::size; // error
        Function<String, Integer> staticThroughObject = other::parse; // error
        Consumer<References> ambiguous = References::both; // error
        BiConsumer<References, String> lessSpecificStatic = References::specific; // error
        Function<String, String> result = References::parse; // error
        Function<Object, Integer> parameter = References::parse; // error
        Runnable throwing = other::read; // error
        Supplier<References> isAbstract = References::new; // error
        Supplier<Part> noOuter = Part::new; // error
        IntFunction<List<String>[]> genericArray = List<String>[]::new; // error
    }
}
