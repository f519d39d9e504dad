class Outer {
    void plain(Outer this) {}
    void fixed(final Outer this) {} // error
    class Inner {
        Inner(final Outer Outer.this) {} // error
    }
}
