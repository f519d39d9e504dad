// Where javac's flow analysis is not quite that of JLS 11.2 and 16.
// release: 22
class JavacDepartures {
    static final boolean YES = true;
    static class Checked extends Exception {}
    static boolean risky() throws Checked { return true; }
    static void use(int n) {}

    void boxedConstant() { int a; if ((Boolean) true) {} else use(a); } // error
    void boxedComparison() { int a; if ((Boolean) (1 < 2)) {} else use(a); } // error
    void boxedOperator() { int a; if ((Boolean) (YES && YES)) {} else use(a); }
    void boxedNegation() { int a; if ((Boolean) !false) {} else use(a); }

    void afterWhile(boolean c) { final int a; while (c) { if (false) a = 1; } a = 2; }
    void afterFor(boolean c) { final int a; for (; c && false; ) { a = 1; } a = 2; }
    void stillEffectivelyFinal(boolean c) { int a; while (c) { if (false) a = 1; } a = 2; Runnable r = () -> use(a); }
    void afterDo(boolean c) { final int a; do { if (false) a = 1; } while (c); a = 2; } // error
    void afterForEach(int[] all) { final int a; for (int n : all) { if (false) a = 1; } a = 2; } // error
    void afterBreak(boolean c) { final int a; while (true) { if (c) break; if (false) a = 1; } a = 2; } // error
    void afterAbruptFinally() { final int a; if (false) { try { a = 1; } finally { throw new Error(); } } a = 2; }

    void guardThrows(Object o) { switch (o) { case String s when risky() -> {} default -> {} } }
    void guardCaught(Object o) { try { switch (o) { case String s when risky() -> {} default -> {} } } catch (Checked e) {} } // error
    void deadAssignment() throws Checked { try { risky(); } catch (Exception e) { if (false) e = null; throw e; } }
    void liveAssignment(boolean c) throws Checked { try { risky(); } catch (Exception e) { if (c) e = null; throw e; } } // error
}
