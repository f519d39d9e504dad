// JLS 4.12.4, 16: a final variable is assigned only where it is definitely unassigned.
class FinalLocals {
    boolean flip() { return true; }
    void initialized() { final int a = 1; a = 2; } // error
    void initializedLater() { final boolean a = flip(); a = true; } // error
    void once() { final int a; if (flip()) a = 1; else a = 2; }
    void twice() { final int a; if (flip()) a = 1; a = 2; } // error
    void increment() { final int a; a = 1; a++; } // error
    void afterReturn() { final int a; if (flip()) { a = 1; return; } a = 2; }
    void loop() { final int a; while (flip()) a = 1; } // error
    void loopWithBreak() { final int a; while (flip()) { a = 1; break; } }
    void loopWithContinue() { final int a; for (;;) { a = 1; if (flip()) continue; break; } } // error
    void declaredInLoop() { while (flip()) { final int a; a = 1; } }
    void outerLoop() { final int a; while (flip()) { while (flip()) { a = 1; break; } } } // error
    void doOnce() { final int a; do { a = 1; } while (false); }
    void inCondition() { final boolean a; while (a = flip()) {} } // error
    void forEach(int[] all) { final int a; for (int b : all) a = b; } // error
    void fallThrough(int n) { final int a; switch (n) { case 0: a = 1; case 1: a = 2; } } // error
    void rules(int n) { final int a; switch (n) { case 0 -> a = 1; default -> a = 2; } }
    void caught() { final int a; try { a = 1; } catch (Error e) { a = 2; } } // error
    void twoCatches() { final int a; try { flip(); } catch (Error e) { a = 1; } catch (RuntimeException e) { a = 2; } }
    void inFinally() { final int a; try { a = 1; return; } finally { a = 2; } } // error
    void catchThenFinally() { final int a; try { flip(); } catch (Error e) { a = 1; throw e; } finally { a = 2; } } // error
    void assertion() { final boolean a; assert a = true; a = false; } // error
    void deadBranch() { final int a; if (false) a = 1; a = 2; } // error
    void deadAgain() { final int a; a = 1; if (false) a = 2; }
    void deadInLoop() { final int a; while (flip()) { if (false) a = 1; } }
    void lambda() { final int a; Runnable r = () -> { a = 1; }; } // error
    void inner() { final int a; new Object() { { a = 1; } }; } // error
    void parameter(final int a) { a = 1; } // error
    void element(int[] all) { for (final int a : all) a = 1; } // error
    void length(int[] all) { all.length = 1; } // error
    void lengthIncrement(int[] all) { all.length++; } // error
    void resource() throws Exception { try (AutoCloseable c = null) { c = null; } } // error
    void multiCatch() { try { flip(); } catch (Error | RuntimeException e) { e = null; } } // error
    void singleCatch() { try { flip(); } catch (Error e) { e = null; } }
    void binding(Object o) { if (o instanceof String s) s = ""; }
    void finalBinding(Object o) { if (o instanceof final String s) s = ""; } // error
}
