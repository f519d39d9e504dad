import java.util.*;

class Wildcards {
    interface Amounts<N extends Number> extends List<N> {}
    interface Edge<N extends Node<? extends Edge<? extends N>>> {}
    interface Node<E extends Edge<? extends Node<? extends E>>> {}
    interface Self<S extends Self<S>> {}

    void use(List<? extends Number> out, List<? super Integer> in, Amounts<?> bounded, List<? super Object> pinned) {
        Number read = out.get(0) == null ? bounded.get(0) : out.get(1);
        out.add(1); // error
        out.add(null);
        out.add(out.get(0)); // error
        in.add(1);
        Integer back = in.get(0); // error
        List<Object> exact = pinned;
        for (Number each : bounded) {}
        var projected = out.iterator();
        projected = bounded.iterator();
    }

    void nested(List<Amounts<?>> rows, List<Self<?>> selves, List<List<String>> table) {
        List<Amounts<? extends Number>> spelled = rows;
        List<? extends List<? extends Number>> implied = rows;
        List<? extends Amounts<? extends Integer>> narrower = rows; // error
        List<Self<? extends Self<?>>> unfolded = selves;
        List<List<?>> invariant = table; // error
        List<? extends List<?>> covariant = table;
    }
}
