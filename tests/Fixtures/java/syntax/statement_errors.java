// One mistake gives one error, and parsing goes on after it.
class StatementErrors {
    void semicolon() {
        int a = 1 // error
        int b = 2;
    }
    void parenthesis() {
        System.out.println((1 + 2); // error
        if (true { } // error
    }
    void operand() {
        int a = 1 +
            ; // error
    }
    void notStatements(int a) {
        a + 1; // error
        (a++); // error
    }
    void declarations(boolean b) {
        if (b) int a = 1; // error
        while (b) class Local {} // error
    }
    void orphanElse() { else { } } // error
    void orphanCatch() { catch (Error e) { } } // error
    void orphanCase() { case 1: } // error
    void bareTry() { try { } } // error
    void resource() { try (new Object()) { } } // error
    void arrays() {
        int[] a = new int[1] { 1 }; // error
        int[] b = new int[]; // error
    }
    void inferred() {
        var a = 1, b = 2; // error
        var c[] = new int[0]; // error
    }
    void lambdas() {
        Object a = (int x, y) -> 1; // error
        Object b = (var x, y) -> 1; // error
    }
    void rule(int a) { switch (a) { default -> return; } } // error
    void yields() { yield(); } // error
    void wildcard() { this.<?>toString(); } // error
    void voidLocal() { void v; } // error
}
