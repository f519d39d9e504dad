interface Source<T> { T next(); }
interface Queue<T> { T next(); }
interface Sink<T> { void put(T item); }
interface Store<T> { void put(T item); }

class Unknown<X extends Source<?> & Queue<?>> {} // error
class Bounded<X extends Source<? extends Number> & Queue<? extends Number>> {} // error
class Clashing<X extends Sink<?> & Store<?>> {} // error
class Widened<X extends Source<? extends Number> & Queue<Object>> {}
class Unrelated<X extends Source<?> & Sink<?>> {}
