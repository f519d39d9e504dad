// Taming Wildcards, 10.3: type parameters with lower bounds.
// dialects: tamed
import java.util.ArrayList;
import java.util.List;
class Tally<T super Integer> { void add(T item) {} }
class Use<E> {
    <P super Integer> List<P> upTo(int n) {
        List<P> all = new ArrayList<P>();
        for (int i = 1; i <= n; i++) all.add(i);
        return all;
    }
    List<Number> numbers = upTo(3);
    List<String> words = upTo(3); // error
    Tally<Number> above;
    Tally<String> apart; // error
    Tally<? extends String> inconsistent; // error
    void implicit(Tally<?> tally) { tally.add(1); }
    <P super E> P outer(E e) { return e; }
    <P super List<?>> void unbounded() {}
    <P super List<? extends Number>> void bounded() {} // error
    <P, Q super P> void sibling() {} // error
    <P extends Number super String> void empty() {} // error
}
