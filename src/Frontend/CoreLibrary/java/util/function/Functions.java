package java.util.function;

import java.util.Comparator;

@FunctionalInterface
public interface Function<T, R> {
    R apply(T value);
    default <V> Function<V, R> compose(Function<? super V, ? extends T> before);
    default <V> Function<T, V> andThen(Function<? super R, ? extends V> after);
    static <T> Function<T, T> identity();
}

@FunctionalInterface
public interface BiFunction<T, U, R> {
    R apply(T a, U b);
    default <V> BiFunction<T, U, V> andThen(Function<? super R, ? extends V> after);
}

@FunctionalInterface
public interface UnaryOperator<T> extends Function<T, T> {
    static <T> UnaryOperator<T> identity();
}

@FunctionalInterface
public interface BinaryOperator<T> extends BiFunction<T, T, T> {
    static <T> BinaryOperator<T> minBy(Comparator<? super T> order);
    static <T> BinaryOperator<T> maxBy(Comparator<? super T> order);
}

@FunctionalInterface
public interface Supplier<T> {
    T get();
}

@FunctionalInterface
public interface BooleanSupplier {
    boolean getAsBoolean();
}

@FunctionalInterface
public interface Consumer<T> {
    void accept(T value);
    default Consumer<T> andThen(Consumer<? super T> after);
}

@FunctionalInterface
public interface BiConsumer<T, U> {
    void accept(T a, U b);
    default BiConsumer<T, U> andThen(BiConsumer<? super T, ? super U> after);
}

@FunctionalInterface
public interface Predicate<T> {
    boolean test(T value);
    default Predicate<T> and(Predicate<? super T> other);
    default Predicate<T> or(Predicate<? super T> other);
    default Predicate<T> negate();
    static <T> Predicate<T> not(Predicate<? super T> test);
    static <T> Predicate<T> isEqual(Object value);
}

@FunctionalInterface
public interface BiPredicate<T, U> {
    boolean test(T a, U b);
    default BiPredicate<T, U> negate();
}

@FunctionalInterface
public interface IntFunction<R> {
    R apply(int value);
}

@FunctionalInterface
public interface ToIntFunction<T> {
    int applyAsInt(T value);
}

@FunctionalInterface
public interface ToIntBiFunction<T, U> {
    int applyAsInt(T a, U b);
}

@FunctionalInterface
public interface IntSupplier {
    int getAsInt();
}

@FunctionalInterface
public interface IntConsumer {
    void accept(int value);
}

@FunctionalInterface
public interface ObjIntConsumer<T> {
    void accept(T a, int b);
}

@FunctionalInterface
public interface IntPredicate {
    boolean test(int value);
}

@FunctionalInterface
public interface IntUnaryOperator {
    int applyAsInt(int value);
}

@FunctionalInterface
public interface IntBinaryOperator {
    int applyAsInt(int a, int b);
}

@FunctionalInterface
public interface IntToLongFunction {
    long applyAsLong(int value);
}

@FunctionalInterface
public interface IntToDoubleFunction {
    double applyAsDouble(int value);
}

@FunctionalInterface
public interface LongFunction<R> {
    R apply(long value);
}

@FunctionalInterface
public interface ToLongFunction<T> {
    long applyAsLong(T value);
}

@FunctionalInterface
public interface ToLongBiFunction<T, U> {
    long applyAsLong(T a, U b);
}

@FunctionalInterface
public interface LongSupplier {
    long getAsLong();
}

@FunctionalInterface
public interface LongConsumer {
    void accept(long value);
}

@FunctionalInterface
public interface ObjLongConsumer<T> {
    void accept(T a, long b);
}

@FunctionalInterface
public interface LongPredicate {
    boolean test(long value);
}

@FunctionalInterface
public interface LongUnaryOperator {
    long applyAsLong(long value);
}

@FunctionalInterface
public interface LongBinaryOperator {
    long applyAsLong(long a, long b);
}

@FunctionalInterface
public interface LongToIntFunction {
    int applyAsInt(long value);
}

@FunctionalInterface
public interface LongToDoubleFunction {
    double applyAsDouble(long value);
}

@FunctionalInterface
public interface DoubleFunction<R> {
    R apply(double value);
}

@FunctionalInterface
public interface ToDoubleFunction<T> {
    double applyAsDouble(T value);
}

@FunctionalInterface
public interface ToDoubleBiFunction<T, U> {
    double applyAsDouble(T a, U b);
}

@FunctionalInterface
public interface DoubleSupplier {
    double getAsDouble();
}

@FunctionalInterface
public interface DoubleConsumer {
    void accept(double value);
}

@FunctionalInterface
public interface ObjDoubleConsumer<T> {
    void accept(T a, double b);
}

@FunctionalInterface
public interface DoublePredicate {
    boolean test(double value);
}

@FunctionalInterface
public interface DoubleUnaryOperator {
    double applyAsDouble(double value);
}

@FunctionalInterface
public interface DoubleBinaryOperator {
    double applyAsDouble(double a, double b);
}

@FunctionalInterface
public interface DoubleToIntFunction {
    int applyAsInt(double value);
}

@FunctionalInterface
public interface DoubleToLongFunction {
    long applyAsLong(double value);
}
