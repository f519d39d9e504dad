// JLS 8.1.1.1 and 8.4.8.1.
import java.util.*;
interface Task { void run(); }
interface Idle extends Task { default void run() { } }
interface Busy extends Idle { void run(); }
abstract class Partial implements Task { }
abstract class Reabstracted { public abstract String toString(); }
class Runs { public void run() { } }
class Missing implements Task { } // error
class ThroughClass extends Partial { } // error
class ByDefault extends Partial implements Idle { }
class AbstractAgain implements Busy { } // error
class Inherits extends Runs implements Task { }
class OfObject extends Reabstracted { } // error
class Declares { abstract void run(); } // error
class Overloads implements Task { public void run(int times) { } } // error
class Orders implements Comparator<String> { public int compare(String a, String b) { return 0; } }
class Raw implements Comparable { public int compareTo(Object other) { return 0; } }
class Generic<T> implements Comparable<String> { public int compareTo(String other) { return 0; } }
class ExtendsRaw extends Generic { }
record Named(String name) implements Task { } // error
interface HasName { String name(); }
record Accessor(String name) implements HasName { }
enum Constants implements HasName { ONE }
class Weak { void run() { } }
class Shared { public static void run() { } }
class Throwing { public void run() throws Exception { } }
class Returning { public int run() { return 0; } }
class Private { private void run() { } }
class ByWeak extends Weak implements Task { } // error
class ByShared extends Shared implements Task { } // error
class ByThrowing extends Throwing implements Task { } // error
class ByReturning extends Returning implements Task { } // error
class ByPrivate extends Private implements Task { } // error
class WeakOverDefault extends Weak implements Idle { } // error
interface Copies { Object clone(); }
abstract class ByProtected implements Copies { } // error
