// JLS 8.3.1.2, 16.8, 16.9.
class EveryConstructor {
    final int a;
    EveryConstructor() { this.a = 1; }
    EveryConstructor(int n) { this(); int b = a; }
    EveryConstructor(long n) { this(); a = 2; } // error
    EveryConstructor(boolean b) {
        if (b) a = 1;
    } // error
    EveryConstructor(char c) {
        if (c == 0)
            return; // error
        a = 1;
    }
    EveryConstructor(byte b) { try { return; } finally { a = 1; } }
    EveryConstructor(short s) { throw new Error(); }
    EveryConstructor(float f) { int b = a; a = 1; } // error
    EveryConstructor(double d) { int b = this.a; a = 1; } // error
    EveryConstructor(EveryConstructor other) { a = other.a + EveryConstructor.this.a; }
    EveryConstructor(EveryConstructor other, int n) { other.a = 1; a = 1; } // error
    EveryConstructor(String s) { a = 1; Runnable r = () -> { a = 2; }; } // error
    EveryConstructor(int[] all) { Runnable r = () -> { int b = a; }; a = 1; } // error
    EveryConstructor(long[] all) { new Object() { int b() { return a; } }; a = 1; }
    EveryConstructor(char[] all) { new Object() { int b = a; }; a = 1; } // error
    EveryConstructor(short[] all) { class Local { int b = a; } a = 1; }
    EveryConstructor(byte[] all) { a = 1; new Object() { { a = 2; } }; } // error
    EveryConstructor(float[] all) { (this).a = 1; }
    EveryConstructor(double[] all) { for (double d : all) a = 1; throw new Error(); } // error
    void method() { a = 1; } // error
    int read() { return a; }
}
class NoConstructor {
    final int a; // error
    final int b;
    { b = 1; }
}
class InitializerFirst {
    final int a;
    final int b = 1;
    int early = this.a; // error
    { a = 1; }
    InitializerFirst() { a = 2; } // error
    InitializerFirst(int n) { b = 2; } // error
}
class LambdaInInitializer {
    final int a;
    Runnable r = () -> System.out.println(a); // error
    LambdaInInitializer() { a = 1; }
}
class SelfThroughThis {
    final String a = this.b + "";
    final String b = String.valueOf(1);
}
class Statics {
    static final int A;
    static final int B; // error
    static final int C;
    static final int D;
    int instance = C;
    static int qualified = Statics.A;
    static int simple = A; // error
    static { A = 1; C = 1; D = 1; }
    static { C = 2; } // error
    static { Statics.D = 2; } // error
    { A = 2; } // error
}
class Inherited extends InitializerFirst {
    Inherited() { a = 1; } // error
}
interface Constants { int A = 1; default void f() { A = 2; } } // error
enum Colour { RED; static { RED = null; } } // error
class InAnonymous {
    Object assigned = new Object() { final int a; { a = 1; } };
    Object unassigned = new Object() { final int a; }; // error
}
record Canonical(int x, int y) {
    Canonical(int x, int y) {
        this.x = x;
    } // error
    Canonical() { this(0, 0); int sum = x + y; }
    void move() { x = 1; } // error
}
record Compact(int x) { Compact { x = Math.abs(x); } }
record CompactAssigns(int x) { CompactAssigns { this.x = x; } } // error
record CompactReads(int x) { CompactReads { int y = this.x; } } // error
