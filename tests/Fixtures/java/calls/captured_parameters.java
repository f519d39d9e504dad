// JLS 15.12.2.5, where a parameter's type is a captured wildcard.
class CapturedParameters {
    static class Sink<T> {
        int put(T value) { return 0; }
        String put(CharSequence value) { return ""; }
    }

    void use(Sink<? super String> below, Sink<?> any, Sink<? super Integer> apart) {
        int byLowerBound = below.put("s");
        int onlyNull = any.put(null);
        apart.put(null); // error
    }
}
