import java.util.*;

class Conversions {
    static final int SMALL = 100, LARGE = 1000;

    void constants(int variable) {
        final int local = 'a';
        byte fits = SMALL;
        byte overflows = LARGE; // error
        char folded = local + SMALL / 2;
        char negative = -1; // error
        Byte boxed = 1;
        Character letter = 65;
        Long noWideningThenBoxing = 1; // error
        short notConstant = variable; // error
        byte notFromLong = 1L; // error
        byte chosen = true ? 1 : 2;
        byte perBranch = variable > 0 ? 1 : 2; // error
        float fromDouble = 1.0; // error
        take(1); // error
    }

    void take(byte b) {}

    void boxing(Integer boxed, Character letter, Object o) {
        long widened = boxed;
        int code = letter;
        short narrowed = boxed; // error
        Number number = 1;
        Comparable<Integer> comparable = 1;
        Comparable<Long> mismatched = 1; // error
        int fromObject = o; // error
        int fromNull = null; // error
    }

    <T> void raw(List raw, ArrayList[] raws, T[] items, int[] cells) {
        List<String> words = raw; // warning
        List<?> anything = raw;
        List<String>[] tables = raws; // warning
        List<String>[] viaBound = raws.getClass().cast(null); // warning
        Set<String> unrelated = raw; // error
        Object[] objects = items;
        Object[] noBoxedArrays = cells; // error
        long[] noWidenedArrays = cells; // error
        Cloneable cloneable = cells;
        raw.add("item"); // warning
    }

    @SuppressWarnings("unchecked")
    List<String> quiet(List raw) { return raw; }
}
