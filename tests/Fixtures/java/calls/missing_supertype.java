import static java.lang.Math.max;
import static org.absent.Limits.max; // error

import java.util.*;
import java.util.function.*;

// A missing class may have any member and any ancestor.
class MissingSupertype {
    int size;
    void log(int level) {}

    static class Handler extends Absent { // error
        Entry first; // error
        Entry last; // cascade

        void close(int code) {}

        void use(List<String> names) {
            log("inherited, perhaps"); // cascade
            int inherited = size; // cascade
            String longest = max("a", "b"); // cascade
            Consumer<String> overload = this::close; // cascade
            String wrong = 1; // error
        }
    }

    static class Failure extends Unknown {} // error
    static class Other extends Unknown {} // error

    static <T> T first(Iterable<T> all) { return null; }

    void use(Handler handler, boolean which) {
        first(handler).length(); // cascade
        (which ? new Failure() : new Other()).describe(); // cascade
        try {
            handler.close(0);
        } catch (Failure | IllegalStateException caught) { // cascade
        }
    }
}
