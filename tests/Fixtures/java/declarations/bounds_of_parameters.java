// JLS 4.4 and 4.9.
import java.util.List;
interface Counts { int size(); }
interface Measures { long size(); }
interface Greets { default void hello() { } }
interface Waves { default void hello() { } }
class Quiet { void run() { } }
class Fine<T extends Number & Comparable<T> & Runnable, U extends T, V extends String> { }
class Forward<T extends U, U> { }
class Itself<T extends T> { } // error
class Cycle<T extends U, U extends T> { } // error
class ClassLast<T extends Runnable & Number> { } // error
class AfterVariable<T, U extends T & Runnable> { } // error
class VariableLast<T, U extends Runnable & T> { } // error
class OfArray<T extends int[]> { } // error
class OfPrimitive<T extends int> { } // error
class Repeated<T extends Runnable & Runnable> { } // error
class Differently<T extends List<String> & Iterable<Integer>> { } // error
class Results<T extends Counts & Measures> { } // error
class Defaults<T extends Greets & Waves> { } // error
class Weaker<T extends Quiet & Runnable> { } // error
class Methods { <T extends U, U extends T> void cycle() { } } // error
interface Copies { Object clone(); }
class ByObject<T extends Copies & Runnable> { } // error
