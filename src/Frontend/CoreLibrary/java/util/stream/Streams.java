package java.util.stream;

import java.util.*;
import java.util.function.*;

public interface BaseStream<T, S extends BaseStream<T, S>> extends AutoCloseable {
    Iterator<T> iterator();
    S sequential();
    S parallel();
    void close();
}

public interface Stream<T> extends BaseStream<T, Stream<T>> {
    Stream<T> filter(Predicate<? super T> test);
    Stream<T> distinct();
    Stream<T> sorted();
    Stream<T> peek(Consumer<? super T> action);
    Stream<T> limit(long count);
    Stream<T> skip(long count);
    default Stream<T> takeWhile(Predicate<? super T> test);
    default Stream<T> dropWhile(Predicate<? super T> test);
    void forEach(Consumer<? super T> action);
    long count();
    boolean anyMatch(Predicate<? super T> test);
    boolean allMatch(Predicate<? super T> test);
    boolean noneMatch(Predicate<? super T> test);
    Stream<T> sorted(Comparator<? super T> order);
    <R> Stream<R> map(Function<? super T, ? extends R> function);
    <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> function);
    IntStream mapToInt(ToIntFunction<? super T> function);
    LongStream mapToLong(ToLongFunction<? super T> function);
    DoubleStream mapToDouble(ToDoubleFunction<? super T> function);
    Object[] toArray();
    <A> A[] toArray(IntFunction<A[]> allocate);
    default List<T> toList();
    T reduce(T zero, BinaryOperator<T> add);
    Optional<T> reduce(BinaryOperator<T> add);
    <U> U reduce(U zero, BiFunction<U, ? super T, U> add, BinaryOperator<U> combine);
    <R, A> R collect(Collector<? super T, A, R> collector);
    <R> R collect(Supplier<R> create, BiConsumer<R, ? super T> add, BiConsumer<R, R> combine);
    Optional<T> min(Comparator<? super T> order);
    Optional<T> max(Comparator<? super T> order);
    Optional<T> findFirst();
    Optional<T> findAny();
    static <T> Stream<T> empty();
    static <T> Stream<T> of(T value);
    static <T> Stream<T> ofNullable(T value);
    static <T> Stream<T> iterate(T first, UnaryOperator<T> next);
    static <T> Stream<T> iterate(T first, Predicate<? super T> goesOn, UnaryOperator<T> next);
    static <T> Stream<T> generate(Supplier<? extends T> next);
    static <T> Stream<T> concat(Stream<? extends T> a, Stream<? extends T> b);
    @SafeVarargs static <T> Stream<T> of(T... values);
}

public interface IntStream extends BaseStream<Integer, IntStream> {
    IntStream filter(IntPredicate test);
    IntStream distinct();
    IntStream sorted();
    IntStream peek(IntConsumer action);
    IntStream limit(long count);
    IntStream skip(long count);
    default IntStream takeWhile(IntPredicate test);
    default IntStream dropWhile(IntPredicate test);
    void forEach(IntConsumer action);
    long count();
    boolean anyMatch(IntPredicate test);
    boolean allMatch(IntPredicate test);
    boolean noneMatch(IntPredicate test);
    IntStream map(IntUnaryOperator function);
    <U> Stream<U> mapToObj(IntFunction<? extends U> function);
    LongStream mapToLong(IntToLongFunction function);
    DoubleStream mapToDouble(IntToDoubleFunction function);
    Stream<Integer> boxed();
    int[] toArray();
    int sum();
    int reduce(int zero, IntBinaryOperator add);
    OptionalDouble average();
    OptionalInt min();
    OptionalInt max();
    OptionalInt findFirst();
    static IntStream of(int... values);
    static IntStream iterate(int first, IntUnaryOperator next);
    static IntStream range(int start, int end);
    static IntStream rangeClosed(int start, int end);
}

public interface LongStream extends BaseStream<Long, LongStream> {
    LongStream filter(LongPredicate test);
    LongStream distinct();
    LongStream sorted();
    LongStream peek(LongConsumer action);
    LongStream limit(long count);
    LongStream skip(long count);
    default LongStream takeWhile(LongPredicate test);
    default LongStream dropWhile(LongPredicate test);
    void forEach(LongConsumer action);
    long count();
    boolean anyMatch(LongPredicate test);
    boolean allMatch(LongPredicate test);
    boolean noneMatch(LongPredicate test);
    LongStream map(LongUnaryOperator function);
    <U> Stream<U> mapToObj(LongFunction<? extends U> function);
    IntStream mapToInt(LongToIntFunction function);
    DoubleStream mapToDouble(LongToDoubleFunction function);
    Stream<Long> boxed();
    long[] toArray();
    long sum();
    long reduce(long zero, LongBinaryOperator add);
    OptionalDouble average();
    OptionalLong min();
    OptionalLong max();
    OptionalLong findFirst();
    static LongStream of(long... values);
    static LongStream iterate(long first, LongUnaryOperator next);
    static LongStream range(long start, long end);
    static LongStream rangeClosed(long start, long end);
}

public interface DoubleStream extends BaseStream<Double, DoubleStream> {
    DoubleStream filter(DoublePredicate test);
    DoubleStream distinct();
    DoubleStream sorted();
    DoubleStream peek(DoubleConsumer action);
    DoubleStream limit(long count);
    DoubleStream skip(long count);
    default DoubleStream takeWhile(DoublePredicate test);
    default DoubleStream dropWhile(DoublePredicate test);
    void forEach(DoubleConsumer action);
    long count();
    boolean anyMatch(DoublePredicate test);
    boolean allMatch(DoublePredicate test);
    boolean noneMatch(DoublePredicate test);
    DoubleStream map(DoubleUnaryOperator function);
    <U> Stream<U> mapToObj(DoubleFunction<? extends U> function);
    IntStream mapToInt(DoubleToIntFunction function);
    LongStream mapToLong(DoubleToLongFunction function);
    Stream<Double> boxed();
    double[] toArray();
    double sum();
    double reduce(double zero, DoubleBinaryOperator add);
    OptionalDouble average();
    OptionalDouble min();
    OptionalDouble max();
    OptionalDouble findFirst();
    static DoubleStream of(double... values);
    static DoubleStream iterate(double first, DoubleUnaryOperator next);
}

public interface Collector<T, A, R> {
    Supplier<A> supplier();
    BiConsumer<A, T> accumulator();
    BinaryOperator<A> combiner();
    Function<A, R> finisher();
}

public final class Collectors {
    private Collectors();
    public static <T> Collector<T, ?, List<T>> toList();
    public static <T> Collector<T, ?, List<T>> toUnmodifiableList();
    public static <T> Collector<T, ?, Set<T>> toSet();
    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet();
    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> create);
    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K> key, Function<? super T, ? extends U> value);
    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value, BinaryOperator<U> merge);
    public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value, BinaryOperator<U> merge, Supplier<M> create);
    public static Collector<CharSequence, ?, String> joining();
    public static Collector<CharSequence, ?, String> joining(CharSequence separator);
    public static Collector<CharSequence, ?, String> joining(CharSequence separator, CharSequence prefix, CharSequence suffix);
    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> key);
    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
            Function<? super T, ? extends K> key, Collector<? super T, A, D> rest);
    public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
            Function<? super T, ? extends K> key, Supplier<M> create, Collector<? super T, A, D> rest);
    public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> test);
    public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(Predicate<? super T> test, Collector<? super T, A, D> rest);
    public static <T, U, A, R> Collector<T, ?, R> mapping(Function<? super T, ? extends U> value, Collector<? super U, A, R> rest);
    public static <T, A, R> Collector<T, ?, R> filtering(Predicate<? super T> test, Collector<? super T, A, R> rest);
    public static <T, A, R, S> Collector<T, A, S> collectingAndThen(Collector<T, A, R> first, Function<R, S> finish);
    public static <T> Collector<T, ?, Long> counting();
    public static <T> Collector<T, ?, T> reducing(T zero, BinaryOperator<T> add);
    public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order);
    public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order);
    public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> value);
    public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> value);
    public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> value);
    public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> value);
    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> value);
    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> value);
}
