import java.util.function.*;

// JLS 4.8 and 9.8: erasure can part an abstract method from its override, and leave a raw interface two methods.
class RawFunctionalInterfaces {
    interface Narrowed<U> extends Consumer<String> { void accept(String text); }
    interface Lenient<T> extends Consumer<T> {
        default void accept(T value) {}
        void attempt(T value) throws Exception;
    }
    interface Reporting<T> extends BiConsumer<T, Runnable> {
        default void accept(T value, Runnable onFailure) {}
        void attempt(T value) throws Exception;
    }
    interface Plain extends Consumer<String> {
        default void accept(String text) {}
        void attempt(Object value);
    }
    interface BelowPlain<T> extends Plain {}

    Narrowed narrowed = text -> {}; // error
    Lenient lenient = value -> {};
    Reporting<String> parameterized = value -> {};
    Reporting reporting = value -> {}; // error
    BelowPlain belowPlain = value -> {}; // error
}
