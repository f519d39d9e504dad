// Smith 5.1.2: no variable is reachable from its own lower bound. The union-based system needs no such rule.
// dialects: union join
import java.util.*;

class Tree<T super List<T>> {} // error[join]
class Indirect<A super List<B>, B extends Set<A>> {} // error[join]
class Chain<A, B super List<A>, C super Set<B>> {}

// The rule does not stop a capture from joining types whose join captures again.
interface Seq<T> {}
interface Knot<S super Seq<Knot<? super Left>>> { void put(S item); }
interface Left extends Seq<Knot<? super Right>> {}
interface Right extends Seq<Knot<? super Left>> {}

class Plain {}
class Fancy extends Plain {}
class Odd extends Plain {}
interface Holder<S super Fancy> { void put(S item); }

class Use {
    void knot(Knot<? super Left> knot, Left left) {
        knot.put(left);
        knot.put("no"); // error
    }

    // 5.1.3: with no unions, whatever is above both classes is above their superclass.
    void joined(Holder<? super Odd> holder) {
        holder.put(new Plain()); // error[union]
        holder.put(new Object()); // error
    }

    <T super List<T>> T nest() { return new ArrayList<T>(); } // error[join]
    Object asObject() { return nest(); }
    Collection<?> asCollection() { return nest(); } // either[join]
    List<String> neverStrings() { return nest(); } // error

    // The bounds of a capture are worked out in whatever order they need.
    void order(Chain<String, ?, ?> chain) {}
}
