// JLS 16.1, 16.2.
class DefiniteAssignment {
    enum Side { LEFT, RIGHT }
    void use(int a) {}
    boolean flip() { return true; }
    void never() {
        int a;
        use(a); // error
        use(a);
    }
    void own() { int a = a + 1; } // error
    void ownAssigned() { int a = (a = 2) * a; }
    void compound() { int a; a += 1; } // error
    void increment() { int a; a++; } // error
    void parenthesized() { int a; (a) = 1; use(a); }
    void element() { int[] a; a[0] = 1; } // error
    void order(int[] all) { int a; all[a = 0] = a; }
    void and(boolean b) { int a; if (b && (a = 1) > 0) use(a); }
    void andElse(boolean b) { int a; if (b && (a = 1) > 0) {} else use(a); } // error
    void or(boolean b) { int a; if (b || (a = 1) > 0) use(a); } // error
    void not(boolean b) { int a; if (!(b || (a = 1) > 0)) use(a); }
    void eager(boolean b) { int a; if (b & (a = 1) > 0) {} use(a); }
    void compared(boolean b) { int a; if ((b && (a = 1) > 0) == true) use(a); } // error
    void cast(boolean b) { int a; if ((boolean) (Object) (b && (a = 1) > 0)) use(a); } // javac departs from the JLS here
    void constants() { int a; if (false) use(a); if (true || a > 0) a = 1; use(a); }
    void conditional(boolean b) { int a; int c = b ? (a = 1) : (a = 2); use(a); }
    void halfConditional(boolean b) { int a; int c = b ? (a = 1) : 2; use(a); } // error
    void booleanConditional(boolean b) { int a; if (b ? (a = 1) > 0 : false) use(a); }
    void elseIf(int n) { int a; if (n == 0) a = 1; else if (n == 1) a = 2; use(a); } // error
    void loop() { int a; while (flip()) a = 1; use(a); } // error
    void endless() { int a; while (true) { if (flip()) { a = 1; break; } } use(a); }
    void earlyBreak() { int a; for (;;) { if (flip()) break; a = 1; } use(a); } // error
    void doLoop() { int a; do a = 1; while (flip()); use(a); }
    void doContinue() { int a; do { if (flip()) continue; a = 1; } while (a > 0); } // error
    void update() { for (int a; flip(); use(a)) a = 1; }
    void forEach(int[] all) { int a; for (int b : all) a = b; use(a); } // error
    void labeled() { int a; block: { if (flip()) break block; a = 1; } use(a); } // error
    void assertion() { int a; assert (a = 1) > 0; use(a); } // error
    void assertionDetail(boolean b) { int a; assert b || (a = 1) > 0 : a; }
    void withDefault(int n) { int a; switch (n) { case 0: a = 1; break; default: a = 2; } use(a); }
    void withoutDefault(Side s) { int a; switch (s) { case LEFT -> a = 1; case RIGHT -> a = 2; } use(a); } // error
    void skipped(int n) { switch (n) { case 0: int a = 1; use(a); case 1: use(a); } } // error
    void switchValue(Side s) { int a; use(switch (s) { case LEFT -> a = 1; case RIGHT -> a = 2; }); use(a); }
    void switchCondition(int n) { int a; if (switch (n) { case 0 -> (a = 1) > 0; default -> false; }) use(a); }
    void switchConditionElse(int n) { int a; if (switch (n) { case 0 -> (a = 1) > 0; default -> false; }) {} else use(a); } // error
    void caught() { int a; try { a = 1; } catch (Error e) { use(a); } } // error
    void allCatches() { int a; try { a = 1; } catch (Error e) { a = 2; } use(a); }
    void inFinally() { int a; try { a = 1; } finally { use(a); } } // error
    void byFinally() { int a; while (true) { try { break; } finally { a = 1; } } use(a); }
    void lambda() { int a; Runnable r = () -> use(a); } // error
    void anonymous() { int a; new Object() { void g() { use(a); } }; } // error
    void localClass() { int a; class Local { int b = a; } a = 1; } // error
    void slotReuse() { { int a = 1; } { int b; use(b); } } // error
    void many() {
        int a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, c0, c1, c2, c3, c4, c5, c6, c7, c8, c9;
        int d0, d1, d2, d3, d4, d5, d6, d7, d8, d9, e0, e1, e2, e3, e4, e5, e6, e7, e8, e9, f0, f1, f2, f3, f4, f5, f6, f7, f8, f9;
        int g0, g1, g2, g3, g4, g5, g6, g7, g8, g9;
        if (flip()) { g8 = 1; g9 = 1; } else g9 = 2;
        use(g9);
        use(g8); // error
    }
}
