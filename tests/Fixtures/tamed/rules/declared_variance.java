// Taming Wildcards, 10.1: an argument for a variant parameter is a wildcard, except in a supertype and after new.
// dialects: tamed
import java.util.function.Supplier;
interface Source<+T> { T next(); }
interface Drain<-T> { void put(T item); }
interface Mapper<-A, +B> { B apply(A a); }
interface Seq<T> {}
class Cell<+T> implements Source<T> {
    T held;
    Cell() {}
    Cell(T held) { set(held); }
    public T next() { return held; }
    void set(T value) { this.held = value; }
}
class Printer implements Drain<Object> { public void put(Object item) {} }
interface Sources extends Seq<Source<String>> {}
interface Drains extends Seq<Drain<String>> {} // error
class Bounds<A extends Drain<A>, B extends Source<Drain<B>>> {}
class Invariant<A extends Seq<Drain<A>>> {} // error
class Use {
    Source<Object> created = new Cell<String>("text");
    Cell<Object> inferred = new Cell<>("text");
    Supplier<Cell<String>> referred = Cell<String>::new;
    Drain<String> inherited = new Printer();
    Mapper<String, Number> lambda = text -> text.length();
    Mapper<String, Object> both(Mapper<Object, Integer> m) { return m; }
    Mapper<Object, Object> backwards(Mapper<String, Integer> m) { return m; } // error
    Drain<Drain<Number>> twice(Drain<Drain<Integer>> d) { return d; }
    Seq<Source<Object>> insideInvariant(Seq<Source<String>> s) { return s; } // error
    // Positions are not checked: a use that would be unsound is refused, as it is through a wildcard.
    void write(Cell<Object> cell) { cell.set("text"); } // error
    <A> A first(Source<A> s) { return s.next(); }
    Number inference(Source<Integer> s) { return first(s); }
    exists<X extends Number> Mapper<X, Object> existential(Mapper<Integer, String> m) { return m; } // error
    exists<X extends Number> Source<X> packed(Source<Integer> s) { return s; }
    Source<? extends Number> wildcard; // error
    Drain<?> unbounded; // error
    <+A> void method() {} // error
}
