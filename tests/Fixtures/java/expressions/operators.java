class Operators<N extends Integer, S extends String> {
    void numeric(byte b, char c, long l, float f, Integer boxed, N bounded, boolean truth) {
        int promoted = b + c;
        byte narrow = b + b; // error
        long shifted = l << b;
        int notWidenedByDistance = 1 << l;
        float mixed = l * f;
        int lossy = l * 2; // error
        int unboxed = boxed + bounded;
        int bits = ~c & b;
        int noFloatBits = ~f; // error
        int noFloatShift = f >> 1; // error
        boolean both = truth & !truth ^ true;
        int noMixing = truth & 1; // error
        int noNegation = -truth; // error
        boolean noIntegerLogic = 1 && 2; // error
    }

    void text(String s, S bounded, Object o, char c, java.util.List<? extends String> words) {
        String all = s + 1 + null + o + c;
        String viaBound = bounded + 1; // error
        String viaCapture = words.get(0) + 1; // error
        String neither = o + o; // error
        String nulls = null + null; // error
        String nothing = s + text(s, bounded, o, c, words); // error
        String minus = s - 1; // error
    }

    void equality(Object o, String s, Integer boxed, Long other, int i, boolean truth, Runnable task) {
        boolean result = o == s;
        result = boxed == i;
        result = other == i;
        result = boxed == other; // error
        result = o == i; // error
        result = s == null;
        result = i == null; // error
        result = truth == i; // error
        result = task == s; // error
        result = task == o;
    }

    void compound(byte b, Integer boxed, Character letter, Short small, Object o, String s, boolean truth, int[] cells) {
        b += 1000;
        b *= 1.5;
        boxed += 1;
        boxed += 1.5; // error
        letter += 1; // error
        letter++;
        small--;
        o += "text";
        s += 1;
        b += "text"; // error
        truth |= false;
        truth++; // error
        (cells[0])++;
        (b + 1)++; // error
        cells.clone() = null; // error
    }
}
