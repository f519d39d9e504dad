// Smith 4.1.7: inheritance may repeat an interface, but may not be cyclic or expansive.
// dialects: union join
import java.util.List;

interface Sink<T> { void put(T item); }
interface Source<T> { T take(); }
interface Mark<T> {}

class Doubling<T> implements Mark<Doubling<Doubling<T>>> {} // error
class Arrayed<T> implements Mark<Arrayed<T[]>> {} // error
class Ping<T> implements Mark<Pong<List<T>>> {} // error
class Pong<T> implements Mark<Ping<T>> {} // error
class Bystander<T> implements Mark<Ping<T>> {}
class Swapping<A, B> implements Mark<Swapping<B, A>> {}
class Shifting<A, B> implements Mark<Shifting<String, List<A>>> {}
class Rotating<A, B> implements Mark<Rotating<B, List<A>>> {} // error
class Bounded<T> implements Mark<Bounded<? extends T>> {}
class Outer<T> {
    class Wider extends Outer<List<T>> {}
    class Again implements Mark<Outer<List<T>>.Again> {} // error
}
class Loop extends Loop {} // error

class Log implements Sink<String>, Sink<Integer> {
    @Override public void put(String item) {}
    @Override public void put(Integer item) {}
}
class Half implements Sink<String>, Sink<Integer> { public void put(String item) {} } // error
class Words implements Sink<String>, Source<String> {
    public void put(String item) {}
    public String take() { return ""; }
}
class MoreWords extends Words implements Sink<Integer> { public void put(Integer item) {} }
class FewerWords extends Words implements Sink<Integer> {} // error
class WrongWords extends Words implements Source<Integer> {} // error
class Text implements Source<CharSequence>, Source<Comparable<String>> { public String take() { return ""; } }
class Torn implements Source<String>, Source<Integer> { public String take() { return ""; } } // error
class Twice implements Mark<String>, Mark<String> {} // error
interface Partly extends Sink<String>, Sink<Integer> { void put(String item); }

class Use {
    void both(Log log, Partly partly, Sink<String> & Sink<Integer> written, Source<Runnable> & Source<CharSequence> source) {
        Sink<String> words = log;
        Sink<? super Integer> numbers = log;
        Sink<Long> longs = log; // error
        partly.put("a");
        partly.put(1);
        written.put("a");
        written.put(1);
        written.put(null);
        written.put(1L); // error
        source.take().run();
        source.take().length();
    }
}
