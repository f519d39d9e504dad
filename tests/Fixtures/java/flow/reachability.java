// JLS 14.22.
class Reachability {
    static final boolean ALWAYS = true;
    void f() {}
    void afterReturn() {
        return;
        f(); // error
        f();
    }
    int oneErrorOnly() {
        throw new Error();
        int // the caret is at the name
            a = 1; // error
    }
    void emptyStatement() { return;; } // error
    void ifIsExempt() { if (true) return; f(); if (false) f(); }
    void neverEntered() {
        while (false)
            f(); // error
        for (; !ALWAYS; )
            f(); // error
    }
    void endless() {
        while (ALWAYS) f();
        f(); // error
    }
    void endlessFor() { for (;;) {} f(); } // error
    void broken() { while (true) { break; } f(); }
    void innerBreak() { while (true) { for (;;) break; } f(); } // error
    void switchBreak(int a) { while (true) { switch (a) { default: break; } } f(); } // error
    void outerBreak() { outer: while (true) { for (;;) break outer; } f(); }
    void doReturns() { do { return; } while (false); f(); } // error
    void doContinues(boolean b) { do { continue; } while (b); f(); }
    void doContinuesByLabel(boolean b) { a: c: do { for (;;) continue c; } while (b); f(); }
    void finallySwallowsBreak() { while (true) { try { break; } finally { return; } } f(); } // error
    void finallyKeepsBreak() { while (true) { try { break; } finally { f(); } } f(); }
    void catchCompletes() { try { return; } catch (RuntimeException e) {} f(); }
    void labeledBlock() { block: { break block; } f(); }
    void inLambda() { Runnable r = () -> { return; f(); }; } // error
    void inAnonymous() { new Object() { void g() { return; f(); } }; } // error
    void inCase(int a) { switch (a) { case 0: break; f(); case 1: f(); } } // error
    void monitor() { synchronized (this) { return; } f(); } // error
}
class AbruptInitializers {
    static { throw new Error(); } // error
}
class EndlessInitializer {
    { while (true) {} } // error
}
