// JLS 4.12.4, 8.1.3, 14.20.3, 15.27.2.
class EffectivelyFinal {
    boolean flip() { return true; }
    void use(Object o) {}
    void run(Runnable r) {}
    void untouched(int a) { int b = 1; run(() -> use(a + b)); }
    void before(int a) { a = 1; run(() -> use(a)); } // error
    void after() {
        int a = 1;
        run(() -> use(a)); // error
        a++;
    }
    void assignedOnce() { int a; if (flip()) a = 1; else a = 2; run(() -> use(a)); }
    void assignedTwice() { int a; if (flip()) a = 1; a = 2; run(() -> use(a)); } // error
    void assignedInLoop() { int a; while (flip()) { a = 1; run(() -> use(a)); } } // error
    void assignedInTry() { int a; try { a = 1; } catch (Error e) { a = 2; } run(() -> use(a)); } // error
    void assignedWhereDead() { int a = 1; if (false) a = 2; run(() -> use(a)); } // javac departs from the JLS here
    void counter() { for (int i = 0; i < 3; i++) run(() -> use(i)); } // error
    void element(int[] all) { for (int a : all) run(() -> use(a)); }
    void assignedInLambda() { int a = 0; run(() -> a++); } // error
    void blankInLambda() { int a; run(() -> a = 1); } // error
    void ownLocal() { run(() -> { int a = 0; a++; use(a); }); }
    void nested() { run(() -> { int a = 0; a++; run(() -> use(a)); }); } // error
    void anonymous(int a) { a++; new Object() { int b = a; }; } // error
    void argumentOfAnonymous(String a) { a += ""; new Thread(a) {}; }
    void local(int a) { class Local { int b() { return a; } } a = 1; } // error
    void reference(String a) { a += ""; run(a::length); }
    void binding(Object o) { if (o instanceof String s) { s = ""; run(() -> use(s)); } } // error
    void resource(AutoCloseable c) throws Exception { try (c) {} }
    void changedResource(AutoCloseable c) throws Exception { try (c) {} c = null; } // error
    AutoCloseable open;
    final AutoCloseable fixed = null;
    void finalField() throws Exception { try (fixed; this.fixed) {} }
    void otherField() throws Exception { try (this.open) {} } // error
}
record CapturesComponent(int x) {
    CapturesComponent { x++; Runnable r = () -> System.out.println(x); } // error
}
