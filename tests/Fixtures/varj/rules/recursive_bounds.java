// Wildcards Meet Definition-Site Variance, 3.2 and 5: where a bound mentions a parameter, no bound is useless.
// dialects: varj
interface Source<+T> { T next(); }
interface Crowd<T> { void admit(T member); }
interface Cats extends Crowd<Cats> {}
interface Dogs extends Crowd<Dogs> {}
interface Host<+C extends Crowd<C>> extends Source<C> {}
interface Keeper<+T, C extends Crowd<T>> { C crowd(); }
interface Chain<+T extends Source<T>> {}
interface Link extends Source<Link> {}
interface Left extends Link {}
interface Right extends Link {}
interface Tame<+T extends Source<T>> { Chain<? super T> useful(); } // error
interface Through<+T> { Keeper<T, ?> implicitRange(); } // error
class Use {
    Source<? super Cats> boundForgotten(Host<Dogs> h) { return h; }
    exists<X extends Crowd<X> super Cats> Source<X> written(exists<X extends Crowd<X> super Dogs> Source<X> s) { return s; } // error
    exists<X extends Crowd<X> super Cats> Source<X> fits(Source<Cats> s) { return s; }
    Keeper<Object, ?> widenedPastBound(Keeper<Cats, Cats> k) { return k; } // error
    Keeper<? extends Object, ?> packed(Keeper<Cats, Cats> k) { return k; }
    Chain<? super Link> widenedWithinBound(Chain<Link> c) { return c; }
}
