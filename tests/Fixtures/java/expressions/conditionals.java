import java.util.*;

class Conditionals {
    void pick(char c) {}
    String kind(int i) { return ""; }
    int kind(Object o) { return 0; }
    <T> T any() { return null; }

    void numeric(boolean flag, char c, byte b, short s, Integer boxed, int i) {
        pick(flag ? c : 0);
        pick(flag ? c : i); // error
        short wider = flag ? b : s;
        char neither = flag ? b : c; // error
        String unboxed = kind(flag ? boxed : 0);
        int reference = kind(flag ? boxed : null);
        double promoted = flag ? boxed : 1.5;
        Long noWidening = flag ? 1 : null; // error
        int inferred = flag ? any() : 0;
    }

    void reference(boolean flag, ArrayList<String> array, LinkedList<String> linked) {
        List<String> poly = flag ? new ArrayList<>() : Collections.emptyList();
        int size = (flag ? array : linked).size();
        (flag ? array : linked).trimToSize(); // error
        Runnable task = flag ? () -> {} : null;
        Object noTarget = (Runnable) (flag ? () -> {} : null); // error
        String each = flag
            ? "fits"
            : 1; // error
        Object nothing = flag ? pick('c') : null; // error
        Object notBoolean = size ? 1 : 2; // error
        var mixed = flag ? 1 : "one";
        Comparable<?> common = mixed;
    }
}
