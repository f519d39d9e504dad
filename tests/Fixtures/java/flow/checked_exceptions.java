// JLS 11.2.
import java.io.*;
import java.util.concurrent.Callable;
class CheckedExceptions {
    void io() throws IOException {}
    void missing() throws FileNotFoundException {}
    <X extends Exception> void generic(X x) throws X { throw x; }
    void thrown() { throw new IOException(); } // error
    void unchecked() { if (true) throw null; throw new IllegalStateException(); }
    void call() {
        this
            .io(); // error
    }
    void creation() { new FileReader(""); } // error
    void declared() throws IOException { missing(); }
    void tooNarrow() throws FileNotFoundException { io(); } // error
    void inferred(IOException e) { generic(e); } // error
    void caught() { try { missing(); } catch (IOException e) {} }
    void partlyCaught() { try { io(); } catch (FileNotFoundException e) {} } // error
    void inCatch() { try { io(); } catch (IOException e) { io(); } } // error
    void swallowed() { try { io(); } finally { return; } }
    void neverThrown() {
        try {
            unchecked();
        } catch (IOException e) { // error
        } catch (Exception e) {
        } catch (Throwable e) {
        }
    }
    void caughtInside() { try { try { io(); } catch (IOException e) {} } catch (IOException e) {} } // error
    void thrownInLambda() { try { Callable<?> c = () -> { io(); return 1; }; } catch (IOException e) {} } // error
    void alreadyCaught() {
        try {
            io();
        } catch (IOException e) {
        } catch (IllegalStateException
            | FileNotFoundException e) { // error
        }
    }
    void onlySubclassThrown() { try { missing(); } catch (FileNotFoundException e) {} catch (IOException e) {} }
    <X extends Exception> void variable(X x) throws X { try { throw x; } catch (IOException e) {} } // error
    void rethrow() throws IOException { try { io(); } catch (Exception e) { throw e; } }
    void rethrowNothing() { try { unchecked(); } catch (Throwable e) { throw (e); } }
    void rethrowRest() { try { io(); } catch (IOException e) {} catch (Exception e) { throw e; } }
    void rethrowPart() throws FileNotFoundException { try { io(); } catch (FileNotFoundException e) { throw e; } catch (IOException e) {} }
    void rethrowUndeclared() { try { io(); } catch (Exception e) { throw e; } } // error
    void rethrowReassigned() throws IOException { try { io(); } catch (Exception e) { if (hashCode() > 0) throw e; e = null; } } // error
    void rethrowInLambda() { try { unchecked(); } catch (Exception e) { Runnable r = () -> { throw e; }; } }
    void rethrowIsPrecise() {
        try { try { missing(); } catch (Exception e) { throw e; } } catch (IOException e) {} catch (InterruptedException e) {} // error
    }
    void close(Reader r) {
        try (
            Reader s = r) { // error
        }
    }
    void closeCaught(Reader r) { try (r) {} catch (IOException e) {} }
    void quietClose() { try (StringReader r = new StringReader("")) {} }
    void lambda() throws IOException { Runnable r = () -> io(); } // error
    void anonymous() throws IOException { new Object() { { io(); } }; }
    void anonymousUndeclared() {
        new Object() {
            { io(); } // error
        };
    }
    void anonymousStatic() throws IOException { new Object() { static { Risky.io(); } }; } // javac departs from the JLS here
    void anonymousStaticUndeclared() { new Object() { static { Risky.io(); } }; } // error
    void anonymousCaught() { try { new Object() { { io(); } }; } catch (IOException e) {} }
    void anonymousMethod() throws IOException { new Object() { void g() { io(); } }; } // error
    void local() throws IOException { class Local { { io(); } } } // error
}
class Risky {
    Risky() throws IOException {}
    static int io() throws IOException { return 0; }
}
class DefaultConstructor extends Risky {} // error
class ImplicitSuper extends Risky {
    ImplicitSuper()
    { // error
    }
    ImplicitSuper(int a) throws IOException {}
    ImplicitSuper(long a) { this(1); } // error
}
class StaticInitializer { static int a = Risky.io(); } // error
class AllDeclare { int a = Risky.io(); AllDeclare() throws IOException {} AllDeclare(int b) throws Exception {} }
class OneDoesNot {
    int a = Risky.io(); // error
    OneDoesNot() throws IOException {}
    OneDoesNot(int b) {}
}
class DelegatingDoesNot {
    int a = Risky.io();
    DelegatingDoesNot() throws IOException {}
    DelegatingDoesNot(int b) { this(); } // error
}
enum RiskyConstant {
    ONE; // error
    RiskyConstant() throws IOException {}
}
