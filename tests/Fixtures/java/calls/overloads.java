import java.util.*;

class Overloads {
    int phase(long l) { return 0; }
    String phase(Integer i) { return ""; }
    boolean phase(int... all) { return true; }
    int widest(Object o) { return 0; }
    String widest(CharSequence s) { return ""; }
    void tie(String s) {}
    void tie(Integer i) {}
    void rest(int... all) {}
    void rest(Object... all) {}
    int generic(List<?> any) { return 0; }
    <T> String generic(Collection<T> some) { return ""; }
    int shape(Object o) { return 0; }
    String shape(char[] text) { return ""; }
    <C extends Collection<?>> C collection() { return null; }

    interface Twice<T> { void put(T item); void put(String item); }
    interface Left { Number value() throws java.io.IOException; }
    interface Right { Integer value() throws InterruptedException; }
    interface Both extends Left, Right {}

    void choose(List<String> words, Twice<String> twice, Both both, EnumMap raw) {
        int strict = phase(1);
        String boxed = phase(Integer.valueOf(1));
        boolean variable = phase(1, 2) && phase();
        String specific = widest("");
        tie(null); // error
        rest(1); // error
        generic(words); // error
        int neverAnArray = shape(collection());
        twice.put(""); // error
        Integer merged = both.value();
        raw.put(new Object(), ""); // warning
        absent(); // error
        words.add(1, 2); // error
        phase( // error
            "one");
    }

    void blame(StringBuilder text) {
        text.setLength(
            "one"); // error
        Collections.reverse(
            "one"); // error
        Collections.nCopies(
            "one", // error
            text);
        Collections.unmodifiableList( // error
            "one");
    }

    class Inner {
        void tie() {}
        void shadowed() { tie(""); } // error
    }
}
