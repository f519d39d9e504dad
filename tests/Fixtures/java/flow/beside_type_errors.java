// A member that does not type-check gets no flow diagnostics, hides none in another, and causes none.
class BesideTypeErrors {
    final int a;
    final int b;
    { a = missing(); } // error
    BesideTypeErrors() { b = a; }
    BesideTypeErrors(int n) {} // error
    BesideTypeErrors(long n) {
        b = ""; // error
    }
    int broken() {
        String s = 1; // error
    } // cascade: javac goes on to report the missing return
    int beside() {} // error
    void brokenOutside(int captured) {
        String s = 1; // error
        new Object() {
            int inside() { int c = captured; } // error
        };
    }
    int brokenInside() {
        new Object() {
            int inside() { return ""; } // error
            int beside() {} // error
        };
    } // error
    void stranded(int first, int second) {
        new Object() {
            void broken() {
                String s = 1; // error
                new Object() { int inside() { int a, b, c; return first + second; } };
            }
        };
    }
    void unknown() throws Missing {} // error
    void mayThrowAnything() { try { unknown(); } catch (java.io.IOException e) {} }
}
