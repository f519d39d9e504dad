// JLS 8.4.8.4 and 9.4.1.3.
interface Left { default void go() { } }
interface Right { default void go() { } }
interface Must { void go(); }
interface Refined extends Left { default void go() { } }
interface AlsoLeft extends Left { }
class Defaults implements Left, Right { } // error
interface DefaultAndAbstract extends Left, Must { } // error
abstract class AbstractAndDefault implements Must, Left { } // error
class Overridden implements Left, Right { public void go() { } }
class MostSpecific implements Left, Refined, AlsoLeft { }
class Goes { public void go() { } }
class ClassWins extends Goes implements Left, Right { }
abstract class WillGo { public abstract void go(); }
abstract class AbstractClassWins extends WillGo implements Left, Right { }
class StillAbstract extends WillGo implements Left { } // error
interface Text { String get(); }
interface Count { Integer get(); }
interface Any { Object get(); }
interface Ordered { Comparable<String> get(); }
interface Chars { CharSequence get(); }
interface Unrelated extends Text, Count { } // error
interface Covariant extends Any, Text { }
interface Sideways extends Ordered, Chars { } // error
interface Settled extends Ordered, Chars { String get(); }
abstract class Gets { abstract Integer get(); }
abstract class ClassAndInterface extends Gets implements Text { } // error
class Pair<T> { void put(T value) { } void put(String value) { } }
class Collapsed extends Pair<String> { } // error
class Distinct extends Pair<Integer> { }
interface Two<T> { default void put(T value) { } default void put(String value) { } }
interface CollapsedDefaults extends Two<String> { } // error
interface NoCascade extends Unrelated { }
interface Results<T> { int put(T value); void put(String value); }
interface CollapsedResults extends Results<String> { } // error
interface Polymorphic { <T> T get(); }
interface ErasedResult extends Polymorphic, Any { }
interface NarrowedResult extends Polymorphic, Text { } // error
interface TakesText { void take(String value); }
interface TakesAny<T> extends TakesText { default void take(T value) { } }
interface NoConflict extends TakesAny<String> { }
class NotImplemented implements TakesAny<String> { } // error
