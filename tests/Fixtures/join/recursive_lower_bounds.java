// Smith 5.1.2: no variable is reachable from its own lower bound. The union-based system needs no such rule.
// dialects: union join
import java.util.*;

class Tree<T super List<T>> {} // error[join]
class Indirect<A super List<B>, B extends Set<A>> {} // error[join]
class Chain<A, B super List<A>, C super Set<B>> {}

class Use {
    <T super List<T>> T nest() { return new ArrayList<T>(); } // error[join]
    Object asObject() { return nest(); }
    Collection<?> asCollection() { return nest(); } // either[join]
    List<String> neverStrings() { return nest(); } // error

    // The bounds of a capture are worked out in whatever order they need.
    void order(Chain<String, ?, ?> chain) {}
}
