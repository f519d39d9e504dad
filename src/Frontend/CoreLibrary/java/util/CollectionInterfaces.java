package java.util;

import java.util.function.*;
import java.util.stream.Stream;

public interface Iterator<E> {
    boolean hasNext();
    E next();
    default void remove();
    default void forEachRemaining(Consumer<? super E> action);
}

public interface ListIterator<E> extends Iterator<E> {
    boolean hasPrevious();
    E previous();
    int nextIndex();
    int previousIndex();
    void remove();
    void set(E value);
    void add(E value);
}

public interface RandomAccess { }

public interface Collection<E> extends Iterable<E> {
    int size();
    Iterator<E> iterator();
    boolean isEmpty();
    boolean contains(Object value);
    boolean containsAll(Collection<?> values);
    boolean add(E value);
    boolean addAll(Collection<? extends E> values);
    boolean remove(Object value);
    boolean removeAll(Collection<?> values);
    boolean retainAll(Collection<?> values);
    void clear();
    Object[] toArray();
    <T> T[] toArray(T[] array);
    default <T> T[] toArray(IntFunction<T[]> allocate);
    default boolean removeIf(Predicate<? super E> test);
    default Stream<E> stream();
    default Stream<E> parallelStream();
}

public interface List<E> extends Collection<E> {
    E get(int index);
    E set(int index, E value);
    void add(int index, E value);
    boolean addAll(int index, Collection<? extends E> values);
    E remove(int index);
    int indexOf(Object value);
    int lastIndexOf(Object value);
    ListIterator<E> listIterator();
    ListIterator<E> listIterator(int index);
    List<E> subList(int start, int end);
    default void sort(Comparator<? super E> order);
    default void replaceAll(UnaryOperator<E> change);
    static <E> List<E> of();
    static <E> List<E> of(E a);
    static <E> List<E> of(E a, E b);
    static <E> List<E> of(E a, E b, E c);
    static <E> List<E> copyOf(Collection<? extends E> values);
    @SafeVarargs static <E> List<E> of(E... values);
}

public interface Set<E> extends Collection<E> {
    static <E> Set<E> of();
    static <E> Set<E> of(E a);
    static <E> Set<E> of(E a, E b);
    static <E> Set<E> of(E a, E b, E c);
    static <E> Set<E> copyOf(Collection<? extends E> values);
    @SafeVarargs static <E> Set<E> of(E... values);
}

public interface SortedSet<E> extends Set<E> {
    Comparator<? super E> comparator();
    E first();
    E last();
    SortedSet<E> headSet(E end);
    SortedSet<E> tailSet(E start);
    SortedSet<E> subSet(E start, E end);
}

public interface NavigableSet<E> extends SortedSet<E> {
    E lower(E value);
    E floor(E value);
    E ceiling(E value);
    E higher(E value);
    E pollFirst();
    E pollLast();
    NavigableSet<E> descendingSet();
}

public interface Queue<E> extends Collection<E> {
    boolean offer(E value);
    E remove();
    E poll();
    E element();
    E peek();
}

public interface Deque<E> extends Queue<E> {
    void addFirst(E value);
    boolean offerFirst(E value);
    E removeFirst();
    E pollFirst();
    E getFirst();
    E peekFirst();
    void addLast(E value);
    boolean offerLast(E value);
    E removeLast();
    E pollLast();
    E getLast();
    E peekLast();
    void push(E value);
    E pop();
    Iterator<E> descendingIterator();
}

public interface Map<K, V> {
    int size();
    boolean isEmpty();
    boolean containsKey(Object key);
    boolean containsValue(Object value);
    V get(Object key);
    V put(K key, V value);
    V remove(Object key);
    void putAll(Map<? extends K, ? extends V> entries);
    void clear();
    Set<K> keySet();
    Collection<V> values();
    Set<Map.Entry<K, V>> entrySet();
    default V getOrDefault(Object key, V fallback);
    default V putIfAbsent(K key, V value);
    default V replace(K key, V value);
    default boolean remove(Object key, Object value);
    default void forEach(BiConsumer<? super K, ? super V> action);
    default void replaceAll(BiFunction<? super K, ? super V, ? extends V> change);
    default V compute(K key, BiFunction<? super K, ? super V, ? extends V> change);
    default V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> change);
    default V computeIfAbsent(K key, Function<? super K, ? extends V> create);
    default V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> combine);
    static <K, V> Map<K, V> of();
    static <K, V> Map<K, V> of(K k1, V v1);
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2);
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3);
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4);
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5);
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6);
    static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> entries);
    static <K, V> Entry<K, V> entry(K key, V value);
    @SafeVarargs static <K, V> Map<K, V> ofEntries(Entry<? extends K, ? extends V>... entries);

    public interface Entry<K, V> {
        K getKey();
        V getValue();
        V setValue(V value);
        static <K extends Comparable<? super K>, V> Comparator<Entry<K, V>> comparingByKey();
        static <K, V extends Comparable<? super V>> Comparator<Entry<K, V>> comparingByValue();
        static <K, V> Comparator<Entry<K, V>> comparingByKey(Comparator<? super K> order);
        static <K, V> Comparator<Entry<K, V>> comparingByValue(Comparator<? super V> order);
    }
}

public interface SortedMap<K, V> extends Map<K, V> {
    Comparator<? super K> comparator();
    K firstKey();
    K lastKey();
    SortedMap<K, V> headMap(K end);
    SortedMap<K, V> tailMap(K start);
    SortedMap<K, V> subMap(K start, K end);
}

public interface NavigableMap<K, V> extends SortedMap<K, V> {
    K lowerKey(K key);
    Map.Entry<K, V> lowerEntry(K key);
    K floorKey(K key);
    Map.Entry<K, V> floorEntry(K key);
    K ceilingKey(K key);
    Map.Entry<K, V> ceilingEntry(K key);
    K higherKey(K key);
    Map.Entry<K, V> higherEntry(K key);
    Map.Entry<K, V> firstEntry();
    Map.Entry<K, V> lastEntry();
    Map.Entry<K, V> pollFirstEntry();
    Map.Entry<K, V> pollLastEntry();
    NavigableMap<K, V> descendingMap();
}
