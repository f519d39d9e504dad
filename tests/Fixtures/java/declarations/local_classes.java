// JLS 14.3 and 15.9.5.
import java.util.*;
sealed interface Closed { record Only() implements Closed { } }
class Use<T> {
    void names() {
        { class Again { } }
        class Again { Again next; class Member { } }
        class Again { } // error
        class Use { } // error
        class Nested { void more() { class Again { } } }
    }
    <U> void contexts() {
        class Captures { T outer; U method; }
        record Cannot(U value) { } // error
        interface Neither { T get(); } // error
        class Cyclic extends Cyclic { } // error
        class Early extends Late { } // error
        class Late { }
    }
    void supertypes() {
        final class Local implements Closed { } // error
        Object sealedAnonymous = new Closed() { }; // error
        Object ofFinal = new String() { }; // error
        Object incomplete = new Runnable() { }; // error
        Object throwable = new Exception() { }; // error
        List<String> diamond = new ArrayList<>() {
            private void helper() { }
            public int size() { return 0; }
            void extra() { } // error
        };
    }
}
class More<T> {
    class Inner<U> { }
    More(Object early) { }
    More() { this(new Exception() { }); } // error
    void members(More<String> outer) {
        class Local { sealed class Closed permits Only { } final class Only extends Closed { } } // error
        Object full = outer.new Inner<String>();
        Object half = outer.new Inner(); // error
    }
}
