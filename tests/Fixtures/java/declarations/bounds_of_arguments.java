// JLS 4.5, as javac applies it to wildcards.
import java.util.*;
class Amount<T extends Number> { }
class Range<A, B extends A> { }
class Listed<A, B extends List<A>> { }
class Sorted<T extends Comparable<T>> { }
class Both<T extends Number & Runnable> { }
class Use<X, N extends Number, S extends String, R extends Runnable> {
    Amount<Integer> exact;
    Amount<String> outside; // error
    Amount<N> variable;
    Amount<X> unbounded; // error
    Amount<?> any;
    Amount<? extends Object> wider;
    Amount<? extends Runnable> mixed;
    Amount<? extends String> disjoint; // error
    Amount<? extends Thread> unrelated; // error
    Amount<? extends X> aboveVariable; // error
    Amount<? extends S> aboveDisjoint; // error
    Amount<? extends int[]> array; // error
    Amount<? super Integer> below;
    Amount<? super Object> tooHigh; // error
    Amount<? super Runnable> sideways; // error
    Amount<? super X> belowVariable;
    Amount<? super S> belowDisjoint; // error
    Amount<? super R> belowInterface;
    List<Amount<String>> nested; // error
    List<? extends Amount<String>[]> deep; // error
    Range<Number, Integer> dependent;
    Range<Integer, Number> reversed; // error
    Range<?, Integer> underAny; // error
    Range<? extends Number, Integer> underUpper; // error
    Range<? extends Number, String> outsideUpper; // error
    Range<? super Number, Integer> underLower;
    Range<? super Integer, Number> outsideLower; // error
    Range<Number, ? extends String> wildcardOutside; // error
    Range<Number, ? super Integer> wildcardInside;
    Range<X, ? super String> classBelowVariable;
    Range<N, ? super Integer> classBelowBounded;
    Range<? extends Number, ? extends String> twoDisjoint; // error
    Range<? extends Number, ? super String> twoOpposed; // error
    Range<? super Number, ? super String> twoLower; // error
    Listed<?, List<String>> anyElement;
    Listed<? extends Number, List<String>> wrongElement; // error
    Listed<String, ? extends List<Integer>> distinct; // error
    Sorted<String> recursive;
    Sorted<Object> notRecursive; // error
    Sorted<? super String> recursiveBelow;
    Sorted<? extends Comparable<?>> recursiveAbove;
    Sorted<Comparable> raw; // error
    EnumSet<? extends Enum<?>> enums;
    Both<Integer> onlyOne; // error
    Both<? extends Number> perhaps;
}
class WildcardAsBound<X> {
    Range<?, ? extends Runnable> anInterface;
    Range<?, ? extends Number> aClass; // error
    Range<? extends Integer, ? extends Number> above;
    Range<? extends Number, ? extends Integer> below; // error
    Range<? super Integer, ? extends Number> related;
    Range<? super X, ? super X> variable; // error
}
