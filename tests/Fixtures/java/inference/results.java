// release: 17
import java.lang.reflect.Field;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Results {
    static class Ranked<T extends Comparable<? super T>> { static <U extends Comparable<? super U>> Ranked<U> make() { return null; } }
    static <T> List<? extends T> view(T item) { return null; }
    static <T> void each(Supplier<List<T>> source) {}
    static List<?> unknown() { return null; }

    void wildcards(Stream<Field> fields, Stream<String> words, List<? extends Number> amounts) {
        List<Class<?>> byReference = fields.map(Field::getType).toList();
        List<Class<?>> byLambda = fields.map(field -> field.getType()).toList(); // error
        List<Class<? extends String>> classes = words.map(String::getClass).toList();
        List<Class<? extends Object>> inherited = words.map(Object::getClass).toList();
        List<List<? extends String>> generic = words.map(Results::view).toList(); // error
        List<List<? extends String>> viaLambda = words.map(w -> view(w)).toList(); // error
        each(Results::unknown);
        each(() -> unknown());
        List<Number> widened = amounts.stream().map(n -> n).toList(); // error
        List<Number> collected = amounts.stream().collect(Collectors.toList());
        List<Number> passed = Stream.of(amounts.get(0)).toList();
        List<Class<?>> literal = Stream.of(String.class, Integer.class).toList(); // error
        List<Class<?>> branch = fields.map(f -> f == null ? f.getType() : f.getDeclaringClass()).toList();
        Optional<Class<?>> viaVariable = Optional.of(fields.findAny().get().getType());
        List<Class<?>> returned = fields.map(f -> { Class<?> c = f.getType(); return c; }).toList(); // error
        List<Class<?>> cast = fields.map(f -> (Class<?>) f.getType()).toList(); // error
    }

    void rawBound() {
        Ranked<String> erased = Ranked.<Comparable>make();
    }
}
