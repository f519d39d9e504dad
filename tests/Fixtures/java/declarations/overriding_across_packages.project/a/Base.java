package a;
public abstract class Base {
    abstract void local();
    final void last() { }
    int count() { return 0; }
    public abstract static class Opened extends Base { public abstract void local(); }
    public static class Done extends Base { void local() { } }
}
class Back extends b.Middle {
    @Override void local() { }
    long count() { return 0; } // error
}
