// JLS 8.4.8.1: a package-private method is overridden only from its own package.
package b;
public abstract class Middle extends a.Base {
    void last() { }
}
class Unable extends a.Base { // error
    public void local() { }
}
class Through extends a.Base.Opened { @Override public void local() { } }
class Unrelated extends a.Base.Done {
    String count() { return ""; }
    @Override void local() { } // error
}
