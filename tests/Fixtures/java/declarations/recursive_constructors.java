// JLS 8.8.7.
class Chain {
    Chain() { this(1); }
    Chain(int a) { this(1L); }
    Chain(long a) { }
}
class Itself {
    Itself() { this(); } // error
}
class Cycle {
    Cycle() { this(1); } // error
    Cycle(int a) { this(1L); }
    Cycle(long a) { this(1); }
}
