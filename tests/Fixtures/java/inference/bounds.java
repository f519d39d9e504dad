import java.io.*;
import java.util.*;

class Bounds {
    <T> T either(T a, T b) { return a; }
    <T> void same(List<T> a, List<T> b) {}
    <T extends Number> T number() { return null; }
    <T extends List<String>> T list() { return null; }
    <T> List<T> one(T item) { return null; }
    <T> T erased(List<String> words, T item) { return item; }
    <T> void iterate(Iterable<T> items) {}
    <T> void sort(T[] items, Comparator<? super T> order) {}
    <E, L extends List<E>> void nested(List<L> lists) {}
    <E, L extends List<? extends E>> void loose(List<L> lists) {}
    <X extends Throwable> void sneak() throws X {}
    static class Risky<X extends Exception> { Risky() throws X {} }
    abstract static class Legacy implements Comparable {}

    void targets(List<String> words, List<Object> objects, List<?> unknown) {
        Serializable common = either(1, "");
        Number notCommon = either(1, ""); // error
        long unboxed = either(1, 2);
        same(words, words);
        same(words, objects); // error
        same(unknown, unknown); // error
        Runnable possible = number();
        String impossible = number(); // error
        Collection<Integer> twoParameterizations = list(); // error
        List<Object> widened = one("");
        List<List<? extends Number>> deep = one(one(1));
        List<List<Number>> wrong = one(one("")); // error
        Map<String, List<Integer>> table = new HashMap<>(Collections.singletonMap("", new ArrayList<>()));
        this.<Number>either(1, 2.0);
        this.<String>number(); // error
        this.<String, String>one(""); // error
        Collections.max(Arrays.asList(1, "")); // error
    }

    void captures(List<? extends Number> amounts, List<? extends Iterable<?>> rows, List<List<?>> ragged, List<List<? extends Number>> table) {
        one(amounts.get(0)).add(1.5);
        iterate(rows.get(0));
        nested(ragged); // error
        loose(table);
    }

    void raw(List raw, List<Legacy> legacy, Enum[] constants, Comparator<Enum<?>> order) {
        String instantiatedThenErased = erased(raw, ""); // warning
        Collections.sort(legacy); // warning
        sort(constants, order); // error
    }

    void thrown() { sneak(); }

    void diamond() { new Risky<>(); } // error
}
