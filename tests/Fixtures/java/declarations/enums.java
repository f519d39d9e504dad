// JLS 8.9.
enum Operation {
    PLUS { int apply() { return 1; } },
    MINUS { }, // error
    TIMES; // error
    abstract int apply();
}
enum Complete implements Runnable {
    ONE { public void run() { } },
    TWO { public void run() { } }
}
enum Empty { ; abstract void run(); } // error
enum Unimplemented implements Runnable { ONE } // error
enum Invokes {
    ONE;
    Invokes() { this(1); }
    Invokes(int a) { super(); } // error
}
enum Ordered implements Comparable<Ordered> { ONE }
enum Misordered implements Comparable<String> { ONE } // error
