import java.io.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;

class Lambdas {
    static final boolean FOREVER = true;
    interface Generic { <T> T make(); }
    interface Two { void a(); void b(); }
    interface Marker {}
    interface Throwing<X extends Throwable> { void run() throws X; }
    interface Narrow<X> extends Predicate<String> { boolean test(String s); }
    interface Linked<T extends CharSequence, L extends List<T>> { T first(L list); }

    int submit(Runnable task) { return 0; }
    <T> String submit(Callable<T> task) { return ""; }
    int measure(ToIntFunction<String> f) { return 0; }
    String measure(Function<String, Integer> f) { return ""; }
    <X extends Throwable> void attempt(Throwing<X> action) throws X {}
    <A, B> void apply(Function<A, B> f) {}

    void targets(int taken, boolean flag, Function<String, Void> known) {
        Object notFunctional = () -> {}; // error
        Two two = () -> {}; // error
        Generic generic = () -> null; // error
        Object marked = (Runnable & Marker) () -> {};
        Object narrowed = (Consumer<? extends Number> & Marker) (Integer i) -> {};
        Runnable arity = x -> {}; // error
        Consumer<String> exact = (Object o) -> {}; // error
        Consumer<? super String> wide = (Object o) -> {};
        Consumer<String> clash = taken -> {}; // error
        Narrow raw = s -> true; // error
        Linked<? extends CharSequence, ? extends List<? extends CharSequence>> illFormed = l -> null; // error
        apply(flag ? x -> null : known); // error
    }

    void bodies(List<String> words) {
        Runnable discards = () -> words.add("");
        Runnable notAStatement = () -> 1; // error
        Runnable returns = () -> { return 1; }; // error
        Supplier<String> nothing = () -> words.clear(); // error
        Supplier<String> empty = () -> {}; // error
        Supplier<String> partly = () -> { if (words.isEmpty()) return ""; }; // error
        Supplier<String> throwing = () -> { throw new Error(); };
        Function<String, String> looping = s -> { while (FOREVER) if (s.isEmpty()) return s; };
        Supplier<Byte> narrowed = () -> 1;
        Supplier<Supplier<List<String>>> curried = () -> () -> new ArrayList<>();
        Supplier<String> each = () -> {
            if (words.isEmpty()) return "";
            return 1; // error
        };
    }

    void overloads(List<String> words) {
        int action = submit(() -> {});
        String value = submit(() -> words.add(""));
        int primitive = measure((String s) -> s.length());
        String boxed = measure((String s) -> Integer.valueOf(1));
        measure(s -> s.length()); // error
    }

    void unchecked() { attempt(() -> {}); }

    void declared() throws IOException { attempt(() -> attempt(() -> { throw new IOException(); })); }

    void undeclared() { attempt(() -> { throw new IOException(); }); } // error

    interface Copyable { default Object clone() { return null; } void run(); }
    Copyable weakerClone = () -> {}; // error

    void hidden(Vault vault) { vault.open(() -> {}); } // error
}

class Vault {
    private interface Key { void turn(); }
    void open(Key key) {}
}
