// JLS 8.1.2, 8.1.4, 8.1.5 and 9.1.3.
import java.util.*;
enum Plain { ONE }
enum Special { ONE { } }
record Point() { }
class OfInterface extends Runnable { } // error
class OfClass implements Object { } // error
interface ExtendsClass extends Object { } // error
class OfFinal extends String { } // error
class OfEnum extends Plain { } // error
class OfRecord extends Point { } // error
abstract class DirectRecord extends Record { } // error
class OfVariable<T> extends T { } // error
class OfArray extends Object[] { } // error
class OfWildcard extends ArrayList<?> { } // error
class OfNestedWildcard extends ArrayList<List<?>> { }
abstract class Twice implements Runnable, Runnable { } // error
abstract class Again extends Thread implements Runnable { }
abstract class Differently extends ArrayList<String> implements Iterable<Integer> { } // error
abstract class Alike extends ArrayList<String> implements Iterable<String> { }
abstract class HalfRaw extends ArrayList<String> implements Iterable { } // error
class Generic<T> extends Exception { } // error
class Around<T> {
    class Inner extends Exception { } // error
    static class Nested extends Exception { }
}
