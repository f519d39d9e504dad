import java.util.*;

// JLS 15.12.2.6 and 18.5.2: what an unchecked conversion of an argument erases.
class RawTypes {
    static <T> List<T> copy(Collection<T> from) { return null; }

    void creation(List raw) {
        String written = new ArrayList<String>(raw).get(0);
        for (String each : new ArrayList<String>(raw)) { }
        List<Integer> other = new ArrayList<String>(raw); // error: the written type stays
        String inferred = new ArrayList<>(raw).get(0); // error: a diamond's type is erased
        String returned = copy(raw).get(0); // error
    }

    static List<String> plain(java.util.function.UnaryOperator<List<String>> change) { return null; }
    Optional find(String key) { return null; }
    Optional find() { return null; }

    // The raw result of a lambda or a reference erases the result of the call that takes it.
    void functions(List raw, List<String> names, Optional<String> key) {
        List<Integer> flattened = names.stream().flatMap(name -> raw.stream()).toList();
        Optional<Integer> found = key.flatMap(this::find).filter(any -> true);
        String erased = plain(all -> raw).get(0); // error
        String kept = plain(all -> { List<String> typed = raw; return typed; }).get(0);
        String outer = copy(plain(all -> all)).get(0);
    }

    static <T> Set<T> same(Set<T> all) { return all; }
    static <T> void both(Set<? extends T> one, Set<? super T> other) {}
    static void lists(Set<? extends List<String>> all) {}

    // No unchecked conversion applies inside a type argument, but javac lets an assignment erase the result instead.
    void nested(Set<List> raws, Set<List<String>> strings) {
        lists(same(strings));
        lists(same(raws)); // error
        Set<? extends List<String>> assigned = same(raws); // warning
        Set<? extends List<String>> created = new HashSet<>(raws); // warning
        Set<? extends List<?>> withoutWarning = same(raws); // error
        both(raws, strings); // error
        List<List<String>> collected = raws.stream().collect(java.util.stream.Collectors.toList()); // error
    }

    static void tables(Set<? extends List<String>[]> all) {}

    void arrays(List[] raws, Set<List[]> many) {
        Set<List<String>[]> assigned = Collections.singleton(raws); // warning
        tables(Collections.singleton(raws)); // error
        tables(same(many)); // error
    }
}
