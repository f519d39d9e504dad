// JLS 8.4.1 and 8.4.8.3.
import java.util.*;
abstract class Base {
    abstract List<String> names();
    abstract <T> T any(T value);
    abstract <T> T make();
}
abstract class Raw extends Base {
    abstract List names(); // warning
    abstract Object any(Object value); // warning
    abstract String make(); // warning
}
@SuppressWarnings("unchecked")
abstract class Suppressed extends Base {
    abstract List names();
}
class Varargs {
    @SuppressWarnings({"rawtypes", "unchecked"}) <T> void quiet(T... items) { }
    <T> void variable(T... items) { } // warning
    void parameterized(List<String>... items) { } // warning
    void reifiable(List<?>... items) { }
    @SafeVarargs static <T> void safe(T... items) { }
}
