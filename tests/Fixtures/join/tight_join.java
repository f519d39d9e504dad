// Smith 5.1.4 and 5.1.5, with the joins that 6.1.1, A.2 and B.1 find wanting in the JLS.
// dialects: union join
import java.io.Serializable;
import java.util.*;

interface Base {}
interface Left extends Base {}
interface Right extends Base {}
interface Both extends Left, Right {}
class Link<T> { T next; }
class Red extends Link<Red> {}
class Blue extends Link<Blue> {}
class Odd extends Link<Even> {}
class Even extends Link<Odd> {}

enum Suit { CLUBS }
enum Rank { ACE }

class Use {
    // A wildcard for a parameter that is in its own bound.
    <E extends Enum<E>> void enums(boolean c, Suit suit, Rank rank, Enum<?> any, E named, EnumSet<? extends Suit> suits) {
        var card = c ? suit : rank;
        card = rank;
        Enum<?> general = card;
        boolean same = card.getDeclaringClass() == named.getDeclaringClass() || card == any;
        card.compareTo(suit); // error
        var copy = any;
        copy = card;
        for (Suit each : suits) each.compareTo(each);
    }

    <T> List<Optional<T>> casts(boolean c, List<?> a, List<?> b, Red red, Blue blue) {
        Red narrowed = (Red) (c ? red : blue).next.next;
        Link<? extends Link<Red>> deeper = (Link<? extends Link<Red>>) (c ? red : blue); // warning
        return (List<Optional<T>>) (c ? a : b); // warning
    }

    <T> T head(List<T> list) { return list.get(0); }

    void twoBounds(boolean c, List<Left> lefts, List<Right> rights, Both both, Left left) {
        var either = c ? lefts : rights;
        List<? extends Base super Left & Right> exact = either;
        either.add(both);
        either.add(left); // error
        Base first = head(either); // error[union]
        Base direct = head(c ? lefts : rights); // error[union]
        Base ofCalls = head(c ? lefts : List.copyOf(rights)); // error[union]
    }

    void lowerBounds(boolean c, List<Object> objects, List<String> words, List<? extends Number> above, List<? super Number> below) {
        var sink = c ? objects : words;
        List<? super String> kept = sink;
        var mixed = c ? above : below;
        List<?> all = mixed;
        List<Number> unsound = mixed; // error
    }

    <X, Y extends X, Z extends X> X variables(boolean c, Y y, Z z) {
        var either = c ? y : z;
        return either;
    }

    void arrays(boolean c, List<Integer>[] a, List<Double>[] b, int[] ints, String word) {
        var lists = c ? a : b;
        List<? extends Number>[] generic = lists;
        var mixed = c ? ints : a;
        Cloneable & Serializable array = mixed;
        Object[] notReferences = mixed; // error
        var other = c ? ints : word;
        Serializable shared = other;
        Cloneable unshared = other; // error
    }

    void infinite(boolean c, Red red, Blue blue, Odd odd, Integer i, Double d) {
        var link = c ? red : blue;
        Link<? extends Link<? extends Link<? extends Link<? extends Link<?>>>>> deep = link;
        link = link.next.next.next.next;
        link = red;
        link = c ? blue : red;
        link = new Link<Red>(); // error[union]
        link = new Link<String>(); // error

        // Cycles of different lengths come into step.
        var three = c ? link : odd;
        three = three.next.next;
        three = three.next; // error

        var number = c ? (Comparable<Integer>) i : (Comparable<Double>) d;
        Comparable<? extends Number & Comparable<? extends Number>> bound = number;
        Comparable<Integer> back = (Comparable<Integer>) number; // warning
    }
}
