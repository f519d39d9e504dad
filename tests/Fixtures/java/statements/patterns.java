// release: 21
import java.util.*;

class Patterns {
    sealed interface Result<T> {}
    record Ok<T>(T value) implements Result<T> {}
    record Failed<T>(String reason) implements Result<T> {}
    record Point(int x, int y) {}

    sealed interface Element permits Leaf, Buffered {}
    sealed interface Leaf extends Element permits BufferedLeaf {}
    sealed static abstract class Buffered implements Element permits BufferedLeaf {}
    static final class BufferedLeaf extends Buffered implements Leaf {}

    // No label names Buffered, but each of its subclasses is a Leaf.
    int covered(Element element) { return switch (element) { case Leaf leaf -> 0; }; }

    void scopes(Object o) {
        if (o instanceof String s && !s.isEmpty()) s.length();
        if (o instanceof String s || s.isEmpty()) {} // error
        if (!(o instanceof String s) || s.isEmpty()) {} else s.length();
        int size = o instanceof String s ? s.length() : 0;
        if (o instanceof String s && o instanceof CharSequence s) {} // error
        if (o instanceof String s || o instanceof Integer s) {} // error
        if (!(o instanceof Integer i)) return;
        i.intValue();
        while (!(o instanceof Long l)) o = 1L;
        l.longValue();
        while (!(o instanceof Byte b)) break;
        b.byteValue(); // error
    }

    void records(Object o, Result<String> result, Result<? extends Number> amount) {
        if (result instanceof Ok(var text)) text.length();
        if (amount instanceof Ok(var number)) number.intValue();
        if (result instanceof Ok<String>(String text)) {}
        if (result instanceof Ok(Integer wrong)) {} // error
        if (o instanceof Ok<String>(String text)) {} // error
        if (o instanceof Ok(Point(int x, var y))) { int sum = x + y; }
        if (o instanceof Point(int x)) {} // error
        if (o instanceof Point(long x, int y)) {} // error
        if (o instanceof String(int length)) {} // error
        int size = switch (result) {
            case Ok(var text) when text.isEmpty() -> 0;
            case Ok(var text) -> text.length();
            case Failed(var reason) -> -1;
        };
    }
}
