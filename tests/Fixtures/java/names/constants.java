// JLS 15.29: a constant field narrows in assignments and labels cases, wherever it is declared.
class Limits {
    static final int SMALL = Later.HALF * 2, LARGE = Later.HALF << 4;
    static final int CYCLE = Later.CYCLE + 1;
    static final int DIVIDED = 1 / 0;
    static final Integer BOXED = 1;
    static final Limits INSTANCE = null;
    static final int THROUGH_VARIABLE = INSTANCE.SMALL;
    final int perInstance = 3;
    byte small = SMALL, own = perInstance;
    byte large = LARGE; // error
    byte cycle = CYCLE; // error
    byte divided = DIVIDED; // error
    byte boxed = BOXED; // error
    byte throughVariable = THROUGH_VARIABLE; // error
    void labels(String text) {
        final int local = 7;
        class Local { final int fromLocal = local + SMALL; byte narrowed = fromLocal; }
        switch (text) {
            case "a98true1.0E10":
            case Later.TEXT: // error
        }
    }
}
interface Later {
    int HALF = (int) 10.9 + java.lang.Byte.SIZE;
    int CYCLE = Limits.CYCLE;
    String TEXT = "" + (true ? 'a' : 0) + ('a' + 1) + (1 < 2) + 1e10f;
}
