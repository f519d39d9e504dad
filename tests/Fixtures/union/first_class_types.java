// Smith 3.2 to 3.5 and 6.1.1: intersections, the null type, two bounds and array bounds, wherever a type may stand.
// dialects: union join
import java.io.*;
import java.util.*;

class Ranking<T> {
    private final TreeSet<T & Comparable<? super T>> entries = new TreeSet<T & Comparable<? super T>>();
    void add(T & Comparable<? super T> entry) { entries.add(entry); }
    void addAll(Iterable<? extends T & Comparable<? super T>> all) {
        for (T & Comparable<? super T> entry : all) add(entry);
    }
    void unordered(T entry) { add(entry); } // error
    Iterator<? extends T> iterator() { return entries.iterator(); }
}

class Nothing extends AbstractList<null> {
    static final Nothing ONLY = new Nothing();
    public null get(int index) { throw new IndexOutOfBoundsException(); }
    public int size() { return 0; }
}

class Use {
    void finish(Flushable & Closeable stream) throws IOException { stream.flush(); stream.close(); }
    void streams(Writer writer, Reader reader) throws IOException {
        finish(writer);
        finish(reader); // error
    }
    void ranks(Ranking<Object> objects, Ranking<String> words) {
        words.add("a");
        objects.add("a"); // error
    }

    // No rule limits the classes in an intersection, or their order, or says that it must have values.
    Runnable & Thread classLast;
    Integer & String onlyNull = null;
    <T, U extends T & Runnable> void variableFirst(U both) { T t = both; both.run(); }
    int length(Cloneable & int[] array) { return array.length + array[0]; }

    List<? extends Number> numbers = Nothing.ONLY;
    List<? super String> sink = Nothing.ONLY; // error
    null none = null;
    null some = "a"; // error
    String fromNull(null value) { return value; }
    <T extends null> String fromVariable(T value) { return value; }

    void total(List<? extends Number super Double> values) {
        double sum = 0;
        for (Number value : values) sum += value.doubleValue();
        values.add(sum);
        values.add(1); // error
    }
    void totals(List<Double> doubles, List<Number> mixed, List<? super Double> unknown) {
        total(doubles);
        total(mixed);
        total(unknown); // error
    }

    <A super String[]> A words() { return new String[0]; }
    Serializable above() { return words(); }
    Object[] covariant() { return words(); }
    Integer[] beside() { return words(); } // error
    <A extends B[], B extends Cloneable & A[]> void endless(A array) {} // error
    <A extends int[]> int sum(A array) { int sum = 0; for (int each : array) sum += each; return sum + array.length; }
}
