// JLS 4.5 and 4.8: the number and kind of type arguments, and rare types.
import java.util.*;
class Outer<T> {
    class Inner<U> { }
    class Plain { }
    static class Nested<V> { }
    Inner<String> implied;
    Inner raw;
}
class Fixed extends Outer<String> { Inner<Integer> inherited; }
class Use<T> {
    Outer<String>.Inner<Integer> full;
    Outer.Inner raw;
    Fixed.Inner<Integer> throughSubclass;
    Outer.Nested<String> nested;
    List<int[]> arrays;
    Outer.Inner<Integer> rare; // error
    Outer<String>.Inner half; // error
    Outer<String>.Nested<String> selected; // error
    Map<String> few; // error
    List<String, String> many; // error
    String<T> plain; // error
    T<String> variable; // error
    List<int> primitive; // error
    List<? extends int> bound; // error
    T.Member member; // error
    java.util.Absent absent; // error
    absent.Type unknown; // error
}
class Implied<T> {
    class Part { class Generic<U> { } static class Nested { } }
    Part.Generic<String> full;
    Part.Generic half; // error
    Part.Nested selected; // error
    Implied.Part.Nested raw;
    Object literal = Part.Generic.class;
}
