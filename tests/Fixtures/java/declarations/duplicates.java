// JLS 7.6, 8.1, 8.3, 8.4: one name, one declaration.
import java.util.List;
class Once { }
class Once { } // error
class Members<T, U> {
    int size;
    long size; // error
    void size() { }
    void size(int a) { }
    int size(int b) { return b; } // error
    void all(int[] a) { }
    void all(int... a) { } // error
    void erased(List<String> a) { }
    void erased(List<Integer> a) { } // error
    void variable(T a) { }
    void variable(U a) { } // error
    <A> void renamed(A a) { }
    <B> void renamed(B a) { } // error
    <A extends Number> void bounded(A a) { }
    <A extends Runnable> void bounded(A a) { }
    void parameters(int a, int a) { } // error
    <A, A> void variables() { } // error
    Members() { }
    Members() { } // error
    class Part { }
    interface Part { } // error
    class Deep { class Members { } } // error
}
enum Level {
    LOW,
    LOW; // error
    static Level[] values() { return null; } // error
    static Level valueOf(int rank) { return null; }
}
class Unchecked {
    class Twin { }
    class Twin { final int size; int size() { return size; } { size = 1; } Twin() { } } // error
}
