// Wildcards Meet Definition-Site Variance, 4.2 and Figure 5: classes, methods and overrides.
// dialects: varj
interface Source<+T> { T next(); }
interface Drain<-T> { void put(T item); }
interface Slot<T> {}
interface Flipped<+T> extends Drain<T> {} // error
interface Fixed<T> extends Source<T>, Drain<T> {}
interface Task<+E extends Exception> { void run() throws E; }
interface Handler<-E extends Exception> { void run() throws E; } // error
interface Ranges<-T> {
    <U extends T> void upper(U item);
    <U super T> void lower(U item); // error
}
record Pair<+A, +B>(A first, B second) {}
record Wrong<-A>(A value) {} // error
record Holding<+A>(Slot<A> slot) {} // error
class Lazy<+T> implements Source<T> {
    private T cached;
    private T shared; // error
    protected T exposed; // error
    private final T fixed;
    Lazy(T first) { fixed = first; }
    static <T> Lazy<T> of(T item) { return new Lazy<>(item); }
    private void remember(T value) { this.cached = value; }
    private void overwrite(T value) {} // error
    private void referred(T value) {} // error
    public T next() { remember(fixed); (this).remember(cached); return cached; }
    void spoil(Lazy<Object> other) { other.shared = "text"; other.overwrite(other.fixed); Drain<Object> d = other::referred; }
    Drain<? super String> local() { Drain<T> own = new Drain<T>() { public void put(T item) { cached = item; } }; return null; }
    class Reader { T read() { return Lazy.this.cached; } }
    class Writer {
        Writer(T first) {} // error
        void write(T item) { cached = item; } // error
    }
    static class Nested<T> { T free; }
}
class Use {
    Lazy<Object>.Reader inner(Lazy<String>.Reader r) { return r; }
    Pair<Object, Number> record(Pair<String, Integer> p) { return p; }
    <-A> void method() {} // error
}
interface Base {
    Source<Object> result();
    void parameter(Source<Object> s);
    <U extends String super String> void fixed(Slot<U> slot);
    <U> void equivalent(Source<U> source);
}
interface Derived extends Base {
    Source<String> result();
    void parameter(Source<String> s); // error
    <U extends String super String> void fixed(Slot<String> slot); // error
    <U> void equivalent(Source<? extends U> source);
}
