package p;

import java.util.List;

abstract class Sample<T extends Number> implements Comparable<Sample<T>> {
    static final long BIG = 1L << 40;

    record Pair(int left, String right) { }

    abstract <U extends T> U pick(U first, List<? super U>[] rest) throws Exception;
    int wrong() { return "text"; }
    Iterable<? extends Number> view(List<Integer> list) { return list; }
}
