// release: 11
class LaterSyntax {
    record Point(int x) {} // error
    sealed interface Shape {} // error
    boolean pattern(Object o) { return o instanceof String s; } // error
    void rule(int a) { switch (a) { default -> {} } } // error
    int value(int a) { return switch (a) { default -> 1; }; } // error
    void labels(int a) { switch (a) { case 1, 2: } } // error
}
