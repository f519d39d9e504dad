import java.util.*;
import java.util.function.*;

// A type that is missing gives its one error, and none where it is used.
class MissingTypes {
    void run(Absent task) {} // error
    void run(List<String> tasks) {}
    <T> List<T> wrap(Absent<T> source) { return null; } // error
    <T> T read(Parser from, Class<T> type) { return null; } // error
    <T> T read(String from, Class<T> type) { return null; }

    void use(List<String> tasks) {
        run(tasks);
        Consumer<List<String>> reference = this::run;
        Consumer<Absent> printer = // error
            System.out::println; // cascade
        String first = wrap(null).get(0); // cascade: javac infers Object
    }

    static class Decoder {
        Decoder(Message prototype) { this(prototype, 0); } // error
        Decoder(Lite prototype) { this(prototype, (Registry) null); } // error
        Decoder(Lite prototype, int limit) {} // error
        Decoder(Lite prototype, Registry registry) { this(prototype, (LiteRegistry) registry); } // error
        Decoder(Lite prototype, LiteRegistry registry) {} // error
    }
}
