// JLS 8.1.3, as it was before release 16.
// release: 11
class Outer {
    class Inner {
        static final int CONSTANT = 1;
        static final Object OBJECT = null; // error
        static int variable; // error
        static void method() { } // error
        static { } // error
        static class Nested { } // error
        interface Member { } // error
        class Deeper { }
    }
    static class Nested { static int variable; interface Member { } }
}
