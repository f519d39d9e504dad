import java.util.*;

// A value of a captured type is not one of its bound's type: JLS 4.4, 10.7 and 15.10.3.
class CapturedOperands {
    private int count;
    private void reset() {}
    private class Part {}

    static <T> T same(T value) { return value; }

    void arrays(List<? extends String[]> rows) {
        int length = rows.get(0).length;
        for (String cell : rows.get(0)) { }
        String widened = same(rows.get(0))[0];
        String indexed = rows.get(0)[0]; // error
        Object copy = rows.get(0).clone();
        String[] typedCopy = rows.get(0).clone(); // error
    }

    void members(List<? extends CapturedOperands> all, Object any) {
        CapturedOperands first = all.get(0);
        first.reset();
        int field = all.get(0).count; // error
        all.get(0).reset(); // error
        all.forEach(each -> each.reset()); // error
        all.forEach(CapturedOperands::reset);
        all.get(0).new Part(); // error
        ((CapturedOperands & Cloneable) any).reset(); // error
    }

    <N extends Integer> long unboxed(N number) { return same(number); }
}
