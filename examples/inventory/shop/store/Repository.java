package shop.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import shop.model.Identified;

/** Values by their keys. */
public class Repository<K extends Comparable<? super K>, V extends Identified<K>> {
    private final Map<K, V> values = new HashMap<>();

    public void addAll(Collection<? extends V> added) {
        added.forEach(value -> values.put(value.id(), value));
    }

    public Optional<V> find(K key) {
        return Optional.ofNullable(values.get(key));
    }

    /** In the order of their keys. */
    public List<V> where(Predicate<? super V> condition) {
        return values.values().stream().filter(condition).sorted((a, b) -> a.id().compareTo(b.id())).toList();
    }
}
