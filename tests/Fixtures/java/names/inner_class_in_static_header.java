import java.util.ArrayList;

class Tree<T> {
    class Node {}
    @interface Of { Class<?> value(); }

    @Of(Node.class) static class Annotated {}
    @Of(Node.class) interface Marked {}
    static class Bounded<N extends Node> {}
    static class Nodes extends ArrayList<Node> {}

    static class Values extends ArrayList<T> {} // error
    @Of(Node.class) static int field; // error
    static class Body {
        @Of(Node.class) int field; // error
        static class Deeper extends ArrayList<Node> {} // error
    }
}
