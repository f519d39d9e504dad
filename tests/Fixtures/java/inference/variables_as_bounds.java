import java.util.*;
import java.util.function.*;

// JLS 18.3.1: two upper bounds agree on each parameterization that they inherit, also through a type variable.
class VariablesAsBounds {
    <X, L extends List<X>> L filled(Consumer<X> each) { return null; }
    <L extends List<Integer>> L integers() { return null; }
    <L extends Collection<? extends Number>> L numbers() { return null; }
    <L extends Runnable> L task() { return null; }

    <S extends List<String>, B extends Runnable & List<String>, N extends S, I extends List<Integer>> void targets() {
        S direct = filled(text -> text.length());
        B both = filled(text -> text.length());
        N indirect = filled(text -> text.length());
        I same = integers();
        S other = integers(); // error
        B second = integers(); // error
        N below = integers(); // error
        S unrelated = task();
    }

    // Of two parameterizations of one interface, javac's glb keeps the subclass's, which must then fit both bounds.
    <S extends List<String>, I extends List<Integer>> void intersections() {
        I within = numbers();
        ArrayList<Integer> fits = numbers();
        S outside = numbers(); // error
        ArrayList<String> uninhabited = numbers(); // error
    }

    static class Box<T extends Collection<Integer>> { T content; }

    void captures(Box<? extends List<?>> box) {
        List<?> written = box.content;
        Collection<Integer> declared = box.content; // error
    }
}
