// JLS 8.5: member classes are inherited unless private or hidden, and may be ambiguous.
interface Left { class Item { } class Only { } }
interface Right { class Item { } }
interface AlsoLeft extends Left { }
class Base { private class Secret { } protected static class Shared { } }
class Both implements Left, Right, AlsoLeft {
    Only once;
    Item twice; // error
    Both.Item qualified; // error
    Left.Item chosen;
}
class Hides implements Left, Right { class Item { } Item own; }
class Derived extends Base {
    Shared shared;
    Secret secret; // error
    Base.Secret qualified; // error
    Derived.Absent absent; // error
}
class Parameter<Shared> extends Base { Shared.Inner variable; } // error
class Declared<Item> { class Item<T> { } Item<String> member; }
class NotInHeader implements Comparable<Nested> { // error
    class Nested { }
    public int compareTo(Nested other) { return 0; }
}
