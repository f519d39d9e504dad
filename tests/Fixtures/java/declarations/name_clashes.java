// JLS 8.4.8.3: no two members have one erasure unless one overrides the other.
import java.util.*;
class Holder<T> {
    void put(T value) { }
    void all(List<T> values) { }
    static void make(List<String> values) { }
    private void hidden(List<String> values) { }
    void raw(List values) { }
}
class Erased extends Holder<String> { void all(List values) { } void hidden(List<Integer> values) { } }
class Direct extends Holder<String> { void put(Object value) { } } // error
class Arguments extends Holder<String> { void all(List<Integer> values) { } } // error
class Hiding extends Holder<String> { static void make(List<Integer> values) { } } // error
class Narrowed extends Holder<String> { void raw(List<String> values) { } } // error
class Generified extends Holder<String> { <T> void put(T value) { } } // error
interface Sink<T> { void put(T value); }
abstract class Indirect extends Holder<String> implements Sink<Integer> {
    public void put(String value) { } // error
}
interface Words { void take(List<String> values); }
interface Numbers { void take(List<Integer> values); }
interface Inherited extends Words, Numbers { } // error
interface Resolved extends Words, Numbers { void take(List values); }
class Equals<T> { public boolean equals(T other) { return true; } } // error
class Concrete { public void put(Object value) { } }
abstract class Abstract { public void put(Object value) { } }
abstract class PassedByJavac extends Concrete implements Sink<String> { }
abstract class Noticed extends Abstract implements Sink<String> { } // error
interface Anything { void take(List values); }
interface ResolvedByThird extends Words, Numbers, Anything { }
