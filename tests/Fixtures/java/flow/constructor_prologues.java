// JLS 16.9: initializers run after the statements that precede super(...).
// release: 25
class AssignedEarly {
    final int a;
    final int b = this.a;
    AssignedEarly() { int c = 1; a = c; super(); int d = a + c; }
    AssignedEarly(int n) { int c; this.a = n; super(); c++; } // error
    AssignedEarly(long n) { a = 1; super(); a = 2; } // error
}
class EarlyOrLate {
    final int a;
    EarlyOrLate() { a = 1; super(); }
    EarlyOrLate(int n) { super(); a = 2; }
    EarlyOrLate(long n) { if (n > 0) throw new Error(); this(); int b = a; }
    EarlyOrLate(char c) {
        a = 1;
        this(); // error
    }
}
class EarlyAndInitializer {
    final int a;
    { a = 2; } // error
    EarlyAndInitializer() { a = 1; super(); }
}
class NotAlwaysEarly {
    final int a;
    int b = this.a; // error
    NotAlwaysEarly() { a = 1; super(); }
    NotAlwaysEarly(int n) { a = 1; }
}
