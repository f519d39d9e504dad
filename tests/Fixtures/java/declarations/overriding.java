// JLS 8.4.8.
import java.io.*;
import java.util.*;
class Base {
    public void open() { }
    protected void guarded() { }
    void local() { }
    private void hidden() { }
    final void last() { }
    static void shared() { }
    static final void sealedShared() { }
    static Number count() { return 0; }
    void instance() { }
    Number amount() { return 0; }
    int size() { return 0; }
    void read() throws IOException { }
    List<String> names() { return null; }
    <T> T any(T value) { return value; }
    <E extends Exception> void fail() throws E { }
}
class Good extends Base {
    public void guarded() { }
    protected void local() { }
    static int hidden() throws Exception { return 0; }
    static void shared() { }
    static Integer count() { return 0; }
    Integer amount() { return 0; }
    void read() throws FileNotFoundException, RuntimeException, Error { }
    ArrayList<String> names() { return null; }
    <U> U any(U value) { return value; }
    <F extends Exception> void fail() throws F { }
}
class Bad extends Base {
    protected void open() { } // error
    void guarded() { } // error
    private void local() { } // error
    void last() { } // error
    void shared() { } // error
    static void sealedShared() { } // error
    static String count() { return ""; } // error
    static void instance() { } // error
    Object amount() { return 0; } // error
    long size() { return 0; } // error
    void read() throws Exception { } // error
    List<Object> names() { return null; } // error
}
interface OfObject {
    int clone();
    void finalize() throws Exception;
    boolean equals(Object other);
    int toString(); // error
    void notify(); // error
    default int hashCode() { return 0; } // error
}
interface Shares { static void make() { } void run(); }
interface Hides extends Shares { int make(); static void run() { } } // error
class Implements implements Shares { void make() { } public void run() { } }
enum Finalized { ; protected void finalize() { } } // error
class Throws<T, E extends Exception> {
    void fine() throws E, Error { }
    void text() throws String { } // error
    void variable() throws T { } // error
}
