// JLS 8.1.4 and 9.1.3: one error for each cycle.
class Itself extends Itself { } // error
class First extends Second { } // error
class Second extends First { }
interface Up extends Down { } // error
interface Down extends Up { }
class Qualified extends Qualified.Part { static class Part { } } // error
class Listens implements Listens.Listener { interface Listener { } } // error
class Fine { static class Part extends Fine { } }
class Argument implements Comparable<Argument.Part> {
    static class Part { }
    public int compareTo(Part other) { return 0; }
}
