package java.util;

import java.io.Serializable;

public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection();
    public abstract int size();
    public abstract Iterator<E> iterator();
    public boolean isEmpty();
    public boolean contains(Object value);
    public boolean containsAll(Collection<?> values);
    public boolean add(E value);
    public boolean addAll(Collection<? extends E> values);
    public boolean remove(Object value);
    public boolean removeAll(Collection<?> values);
    public boolean retainAll(Collection<?> values);
    public void clear();
    public Object[] toArray();
    public <T> T[] toArray(T[] array);
}

public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    protected AbstractList();
    public abstract E get(int index);
    public Iterator<E> iterator();
    public E set(int index, E value);
    public void add(int index, E value);
    public boolean addAll(int index, Collection<? extends E> values);
    public E remove(int index);
    public int indexOf(Object value);
    public int lastIndexOf(Object value);
    public ListIterator<E> listIterator();
    public ListIterator<E> listIterator(int index);
    public List<E> subList(int start, int end);
}

public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
    protected AbstractSet();
}

public abstract class AbstractMap<K, V> implements Map<K, V> {
    protected AbstractMap();
    public abstract Set<Map.Entry<K, V>> entrySet();
    public int size();
    public boolean isEmpty();
    public boolean containsKey(Object key);
    public boolean containsValue(Object value);
    public V get(Object key);
    public V put(K key, V value);
    public V remove(Object key);
    public void putAll(Map<? extends K, ? extends V> entries);
    public void clear();
    public Set<K> keySet();
    public Collection<V> values();

    public static class SimpleEntry<K, V> implements Map.Entry<K, V>, Serializable {
        public SimpleEntry(K key, V value);
        public K getKey();
        public V getValue();
        public V setValue(V value);
    }
}

public class ArrayList<E> extends AbstractList<E> implements RandomAccess, Cloneable, Serializable {
    public ArrayList();
    public ArrayList(int capacity);
    public ArrayList(Collection<? extends E> values);
    public int size();
    public E get(int index);
    public Object clone();
}

public class LinkedList<E> extends AbstractList<E> implements Deque<E>, Cloneable, Serializable {
    public LinkedList();
    public LinkedList(Collection<? extends E> values);
    public int size();
    public E get(int index);
    public boolean offer(E value);
    public E remove();
    public E poll();
    public E element();
    public E peek();
    public void addFirst(E value);
    public boolean offerFirst(E value);
    public E removeFirst();
    public E pollFirst();
    public E getFirst();
    public E peekFirst();
    public void addLast(E value);
    public boolean offerLast(E value);
    public E removeLast();
    public E pollLast();
    public E getLast();
    public E peekLast();
    public void push(E value);
    public E pop();
    public Iterator<E> descendingIterator();
    public Object clone();
}

public class Vector<E> extends AbstractList<E> implements RandomAccess, Cloneable, Serializable {
    public Vector();
    public Vector(int capacity);
    public Vector(Collection<? extends E> values);
    public int size();
    public E get(int index);
    public Object clone();
}

public class Stack<E> extends Vector<E> {
    public Stack();
    public E push(E value);
    public E pop();
    public E peek();
    public boolean empty();
}

public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    public ArrayDeque();
    public ArrayDeque(int capacity);
    public ArrayDeque(Collection<? extends E> values);
    public int size();
    public Iterator<E> iterator();
    public boolean offer(E value);
    public E remove();
    public E poll();
    public E element();
    public E peek();
    public void addFirst(E value);
    public boolean offerFirst(E value);
    public E removeFirst();
    public E pollFirst();
    public E getFirst();
    public E peekFirst();
    public void addLast(E value);
    public boolean offerLast(E value);
    public E removeLast();
    public E pollLast();
    public E getLast();
    public E peekLast();
    public void push(E value);
    public E pop();
    public Iterator<E> descendingIterator();
}

public class PriorityQueue<E> extends AbstractCollection<E> implements Queue<E>, Serializable {
    public PriorityQueue();
    public PriorityQueue(int capacity);
    public PriorityQueue(Collection<? extends E> values);
    public PriorityQueue(Comparator<? super E> order);
    public int size();
    public Iterator<E> iterator();
    public boolean offer(E value);
    public E remove();
    public E poll();
    public E element();
    public E peek();
}

public class HashSet<E> extends AbstractSet<E> implements Cloneable, Serializable {
    public HashSet();
    public HashSet(int capacity);
    public HashSet(Collection<? extends E> values);
    public int size();
    public Iterator<E> iterator();
    public Object clone();
}

public class LinkedHashSet<E> extends HashSet<E> {
    public LinkedHashSet();
    public LinkedHashSet(int capacity);
    public LinkedHashSet(Collection<? extends E> values);
}

public class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, Serializable {
    public TreeSet();
    public TreeSet(Collection<? extends E> values);
    public TreeSet(Comparator<? super E> order);
    public int size();
    public Iterator<E> iterator();
    public Comparator<? super E> comparator();
    public E first();
    public E last();
    public SortedSet<E> headSet(E end);
    public SortedSet<E> tailSet(E start);
    public SortedSet<E> subSet(E start, E end);
    public E lower(E value);
    public E floor(E value);
    public E ceiling(E value);
    public E higher(E value);
    public E pollFirst();
    public E pollLast();
    public NavigableSet<E> descendingSet();
    public Object clone();
}

public abstract class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable {
    private EnumSet();
    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type);
    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type);
    @SafeVarargs public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest);
}

public class HashMap<K, V> extends AbstractMap<K, V> implements Cloneable, Serializable {
    public HashMap();
    public HashMap(int capacity);
    public HashMap(Map<? extends K, ? extends V> entries);
    public Set<Map.Entry<K, V>> entrySet();
    public Object clone();
}

public class LinkedHashMap<K, V> extends HashMap<K, V> {
    public LinkedHashMap();
    public LinkedHashMap(int capacity);
    public LinkedHashMap(Map<? extends K, ? extends V> entries);
    public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder);
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest);
}

public class TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
    public TreeMap();
    public TreeMap(Map<? extends K, ? extends V> entries);
    public TreeMap(Comparator<? super K> order);
    public Set<Map.Entry<K, V>> entrySet();
    public Comparator<? super K> comparator();
    public K firstKey();
    public K lastKey();
    public SortedMap<K, V> headMap(K end);
    public SortedMap<K, V> tailMap(K start);
    public SortedMap<K, V> subMap(K start, K end);
    public K lowerKey(K key);
    public Map.Entry<K, V> lowerEntry(K key);
    public K floorKey(K key);
    public Map.Entry<K, V> floorEntry(K key);
    public K ceilingKey(K key);
    public Map.Entry<K, V> ceilingEntry(K key);
    public K higherKey(K key);
    public Map.Entry<K, V> higherEntry(K key);
    public Map.Entry<K, V> firstEntry();
    public Map.Entry<K, V> lastEntry();
    public Map.Entry<K, V> pollFirstEntry();
    public Map.Entry<K, V> pollLastEntry();
    public NavigableMap<K, V> descendingMap();
    public Object clone();
}

public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Cloneable, Serializable {
    public EnumMap(Class<K> keyType);
    public Set<Map.Entry<K, V>> entrySet();
}
