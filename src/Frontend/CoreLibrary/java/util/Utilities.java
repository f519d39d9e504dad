package java.util;

import java.io.*;
import java.util.function.*;
import java.util.stream.*;

public class NoSuchElementException extends RuntimeException {
    public NoSuchElementException();
    public NoSuchElementException(String message);
}

public class ConcurrentModificationException extends RuntimeException {
    public ConcurrentModificationException();
    public ConcurrentModificationException(String message);
    public ConcurrentModificationException(String message, Throwable cause);
    public ConcurrentModificationException(Throwable cause);
}

@FunctionalInterface
public interface Comparator<T> {
    int compare(T a, T b);
    boolean equals(Object other);
    default Comparator<T> reversed();
    default Comparator<T> thenComparing(Comparator<? super T> next);
    default <U extends Comparable<? super U>> Comparator<T> thenComparing(Function<? super T, ? extends U> key);
    default <U> Comparator<T> thenComparing(Function<? super T, ? extends U> key, Comparator<? super U> order);
    default Comparator<T> thenComparingInt(ToIntFunction<? super T> key);
    default Comparator<T> thenComparingLong(ToLongFunction<? super T> key);
    default Comparator<T> thenComparingDouble(ToDoubleFunction<? super T> key);
    static <T extends Comparable<? super T>> Comparator<T> naturalOrder();
    static <T extends Comparable<? super T>> Comparator<T> reverseOrder();
    static <T> Comparator<T> nullsFirst(Comparator<? super T> order);
    static <T> Comparator<T> nullsLast(Comparator<? super T> order);
    static <T, U extends Comparable<? super U>> Comparator<T> comparing(Function<? super T, ? extends U> key);
    static <T, U> Comparator<T> comparing(Function<? super T, ? extends U> key, Comparator<? super U> order);
    static <T> Comparator<T> comparingInt(ToIntFunction<? super T> key);
    static <T> Comparator<T> comparingLong(ToLongFunction<? super T> key);
    static <T> Comparator<T> comparingDouble(ToDoubleFunction<? super T> key);
}

public final class Optional<T> {
    private Optional();
    public static <T> Optional<T> empty();
    public static <T> Optional<T> of(T value);
    public static <T> Optional<T> ofNullable(T value);
    public boolean isPresent();
    public boolean isEmpty();
    public T get();
    public T orElse(T fallback);
    public T orElseGet(Supplier<? extends T> fallback);
    public T orElseThrow();
    public <X extends Throwable> T orElseThrow(Supplier<? extends X> failure) throws X;
    public void ifPresent(Consumer<? super T> action);
    public void ifPresentOrElse(Consumer<? super T> action, Runnable otherwise);
    public Optional<T> filter(Predicate<? super T> test);
    public Optional<T> or(Supplier<? extends Optional<? extends T>> fallback);
    public <U> Optional<U> map(Function<? super T, ? extends U> function);
    public <U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> function);
    public Stream<T> stream();
}

public final class OptionalInt {
    private OptionalInt();
    public static OptionalInt empty();
    public static OptionalInt of(int value);
    public boolean isPresent();
    public boolean isEmpty();
    public int getAsInt();
    public int orElse(int fallback);
    public int orElseThrow();
    public void ifPresent(IntConsumer action);
}

public final class OptionalLong {
    private OptionalLong();
    public static OptionalLong empty();
    public static OptionalLong of(long value);
    public boolean isPresent();
    public boolean isEmpty();
    public long getAsLong();
    public long orElse(long fallback);
    public long orElseThrow();
    public void ifPresent(LongConsumer action);
}

public final class OptionalDouble {
    private OptionalDouble();
    public static OptionalDouble empty();
    public static OptionalDouble of(double value);
    public boolean isPresent();
    public boolean isEmpty();
    public double getAsDouble();
    public double orElse(double fallback);
    public double orElseThrow();
    public void ifPresent(DoubleConsumer action);
}

public final class Objects {
    private Objects();
    public static boolean equals(Object a, Object b);
    public static int hash(Object... values);
    public static int hashCode(Object value);
    public static String toString(Object value);
    public static String toString(Object value, String fallback);
    public static boolean isNull(Object value);
    public static boolean nonNull(Object value);
    public static <T> T requireNonNull(T value);
    public static <T> T requireNonNull(T value, String message);
    public static <T> T requireNonNull(T value, Supplier<String> message);
    public static <T> T requireNonNullElse(T value, T fallback);
    public static int checkIndex(int index, int length);
}

public class Arrays {
    private Arrays();
    @SafeVarargs public static <T> List<T> asList(T... values);
    public static String toString(boolean[] array);
    public static boolean equals(boolean[] a, boolean[] b);
    public static int hashCode(boolean[] array);
    public static void fill(boolean[] array, boolean value);
    public static String toString(byte[] array);
    public static boolean equals(byte[] a, byte[] b);
    public static int hashCode(byte[] array);
    public static void fill(byte[] array, byte value);
    public static String toString(char[] array);
    public static boolean equals(char[] a, char[] b);
    public static int hashCode(char[] array);
    public static void fill(char[] array, char value);
    public static String toString(int[] array);
    public static boolean equals(int[] a, int[] b);
    public static int hashCode(int[] array);
    public static void fill(int[] array, int value);
    public static String toString(long[] array);
    public static boolean equals(long[] a, long[] b);
    public static int hashCode(long[] array);
    public static void fill(long[] array, long value);
    public static String toString(double[] array);
    public static boolean equals(double[] a, double[] b);
    public static int hashCode(double[] array);
    public static void fill(double[] array, double value);
    public static String toString(Object[] array);
    public static boolean equals(Object[] a, Object[] b);
    public static int hashCode(Object[] array);
    public static void fill(Object[] array, Object value);
    public static void sort(byte[] array);
    public static int binarySearch(byte[] array, byte key);
    public static void sort(char[] array);
    public static int binarySearch(char[] array, char key);
    public static void sort(int[] array);
    public static int binarySearch(int[] array, int key);
    public static void sort(long[] array);
    public static int binarySearch(long[] array, long key);
    public static void sort(double[] array);
    public static int binarySearch(double[] array, double key);
    public static void sort(Object[] array);
    public static int binarySearch(Object[] array, Object key);
    public static boolean[] copyOf(boolean[] array, int length);
    public static boolean[] copyOfRange(boolean[] array, int start, int end);
    public static byte[] copyOf(byte[] array, int length);
    public static byte[] copyOfRange(byte[] array, int start, int end);
    public static char[] copyOf(char[] array, int length);
    public static char[] copyOfRange(char[] array, int start, int end);
    public static int[] copyOf(int[] array, int length);
    public static int[] copyOfRange(int[] array, int start, int end);
    public static long[] copyOf(long[] array, int length);
    public static long[] copyOfRange(long[] array, int start, int end);
    public static double[] copyOf(double[] array, int length);
    public static double[] copyOfRange(double[] array, int start, int end);
    public static IntStream stream(int[] array);
    public static LongStream stream(long[] array);
    public static DoubleStream stream(double[] array);
    public static <T> T[] copyOf(T[] array, int length);
    public static <T> T[] copyOfRange(T[] array, int start, int end);
    public static <T> void sort(T[] array, Comparator<? super T> order);
    public static <T> Stream<T> stream(T[] array);
    public static String deepToString(Object[] array);
}

public class Collections {
    private Collections();
    @SafeVarargs public static <T> boolean addAll(Collection<? super T> target, T... values);
    public static final <T> List<T> emptyList();
    public static final <T> Set<T> emptySet();
    public static final <K, V> Map<K, V> emptyMap();
    public static <T> Iterator<T> emptyIterator();
    public static <T> Set<T> singleton(T value);
    public static <T> List<T> singletonList(T value);
    public static <K, V> Map<K, V> singletonMap(K key, V value);
    public static <T> List<T> nCopies(int count, T value);
    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> values);
    public static <T> Collection<T> synchronizedCollection(Collection<T> values);
    public static <T> List<T> unmodifiableList(List<? extends T> values);
    public static <T> List<T> synchronizedList(List<T> values);
    public static <T> Set<T> unmodifiableSet(Set<? extends T> values);
    public static <T> Set<T> synchronizedSet(Set<T> values);
    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> entries);
    public static <T extends Comparable<? super T>> void sort(List<T> list);
    public static <T> void sort(List<T> list, Comparator<? super T> order);
    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key);
    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> values);
    public static <T> T min(Collection<? extends T> values, Comparator<? super T> order);
    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> values);
    public static <T> T max(Collection<? extends T> values, Comparator<? super T> order);
    public static <T> Comparator<T> reverseOrder();
    public static <T> void copy(List<? super T> target, List<? extends T> source);
    public static <T> void fill(List<? super T> list, T value);
    public static void reverse(List<?> list);
    public static void shuffle(List<?> list);
    public static void swap(List<?> list, int i, int j);
    public static int frequency(Collection<?> values, Object value);
}

public class Random implements Serializable {
    public Random();
    public Random(long seed);
    public int nextInt();
    public int nextInt(int bound);
    public long nextLong();
    public double nextDouble();
    public boolean nextBoolean();
}

public final class StringJoiner {
    public StringJoiner(CharSequence separator);
    public StringJoiner(CharSequence separator, CharSequence prefix, CharSequence suffix);
    public StringJoiner add(CharSequence part);
}

public final class Scanner implements Iterator<String>, Closeable {
    public Scanner(InputStream in);
    public Scanner(String text);
    public boolean hasNext();
    public String next();
    public boolean hasNextLine();
    public String nextLine();
    public boolean hasNextInt();
    public int nextInt();
    public boolean hasNextLong();
    public long nextLong();
    public boolean hasNextDouble();
    public double nextDouble();
    public void close();
}
