// A join that grows in three directions at once is cut short where it has to be spelled out, once it is seen to grow.
// dialects: java tamed varj
interface First<T> { T first(); }
interface Second<T> { T second(); }
interface Third<T> {}
interface Box<T> {}
interface Bag<T> {}
interface Left<T> extends First<Left<Left<T>>>, Second<Left<Box<T>>>, Third<Left<Bag<T>>> {}
interface Right<T> extends First<Right<Right<T>>>, Second<Right<Box<T>>>, Third<Right<Bag<T>>> {}
class Use {
    void spelled(boolean c, Left<String> a, Right<String> b) { var either = c ? a : b; either.first(); }
    Object shallow(boolean c, Left<String> a, Right<String> b) { var either = c ? a : b; return either.second().first(); } // either[java,varj]
    Object lazy(boolean c, Left<String> a, Right<String> b) { return (c ? a : b).second().first().second(); } // either[java,varj]
}
