import java.util.*;
import java.util.function.*;

// A type that is missing gives its one error, and none where it is used.
class MissingTypes {
    void run(Absent task) {} // error
    void run(List<String> tasks) {}
    <T> List<T> wrap(Absent<T> source) { return null; } // error

    void use(List<String> tasks) {
        run(tasks);
        Consumer<List<String>> reference = this::run;
        String first = wrap(null).get(0); // either: javac infers Object
    }
}
