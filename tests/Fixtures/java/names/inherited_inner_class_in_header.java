// The simple name of an inherited inner class carries the arguments that the enclosing class gives its superclass.
class Tree<T> { abstract class Node { abstract T value(T other); } }
class Words extends Tree<String> {
    class Word extends Node { String value(String other) { return other; } }
    class Count extends Node { Integer value(Integer other) { return other; } } // error
}
