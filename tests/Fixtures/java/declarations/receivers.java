// JLS 8.4.
class Outer<T> {
    void fine(Outer<T> this, int a) { }
    void raw(Outer this) { } // error
    void other(String this) { } // error
    static void shared(Outer<String> this) { } // error
    Outer(Outer<T> this) { } // error
    class Inner {
        Inner(Outer<T> Outer.this) { }
        Inner(Outer<T> this, int a) { } // error
        Inner(Inner Outer.this, long a) { } // error
        void fine(Inner this) { }
        void qualified(Inner Outer.this) { } // error
    }
}
