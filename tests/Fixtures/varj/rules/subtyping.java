// Wildcards Meet Definition-Site Variance, 4.3, 5 and Figure 6: declared variance together with packing.
// dialects: varj
class Animal {}
class Dog extends Animal {}
class Puppy extends Dog {}
class Cat extends Animal {}
interface Source<+T> { T next(); }
interface Drain<-T> { void put(T item); }
interface Slot<T> extends Source<T>, Drain<T> {}
interface Label<*T> {}
interface Twins<+A, +B> {}
interface Pen<+T extends Animal> {}
class Use<V> {
    Source<Animal> inherited(Slot<Dog> s) { return s; }
    Drain<Puppy> inheritedContravariant(Slot<Dog> s) { return s; }
    Slot<Animal> invariant(Slot<Dog> s) { return s; } // error
    Source<Animal> opened(Slot<? extends Dog> s) { return s; }
    Drain<Dog> openedLower(Slot<? super Animal> s) { return s; }
    Drain<Dog> noLower(Drain<?> d) { return d; } // error
    Source<? extends Animal super Dog> widenedThenPacked(Source<Puppy> s) { return s; }
    exists<X extends Animal super Dog> Source<X> written(Source<Puppy> s) { return s; }
    exists<X extends Animal super Dog> Source<X> sibling(Source<Cat> s) { return s; }
    exists<X extends Animal super Dog> Source<X> above(Source<Object> s) { return s; } // error
    exists<X extends Animal super Dog> Slot<X> notWidened(Slot<Puppy> s) { return s; } // error
    exists<X extends Animal> Twins<X, X> joined(Twins<Dog, Cat> t) { return t; }
    exists<X extends Dog> Twins<X, X> joinTooWide(Twins<Dog, Cat> t) { return t; } // error
    exists<X> Slot<Slot<? extends X>> inBound(Slot<Slot<? extends Dog>> s) { return s; }
    Drain<? extends Cat> narrowedThenPacked(Drain<Dog> d) { return d; }
    Label<? extends Cat super Cat> bivariant(Label<Dog> l) { return l; }
    Pen<? super Cat> withinBound(Pen<Dog> p) { return p; }
    Pen<? super V> outsideBound(Pen<Dog> p) { return p; } // error
    // Equivalent types are equal arguments.
    Slot<Source<Object>> unbounded(Slot<Source<?>> s) { return s; }
    Slot<Source<? extends Animal>> useless(Slot<Source<? extends Animal super Dog>> s) { return s; }
    Slot<Label<Cat>> labels(Slot<Label<Dog>> s) { return s; }
    Slot<Source<Animal>> different(Slot<Source<Dog>> s) { return s; } // error
    Dog range(Slot<? extends Dog super Puppy> s) { s.put(new Puppy()); return s.next(); }
    Slot<? extends Dog super Cat> empty; // error
}
