// JLS 8.1.6: a permits clause holds bare names.
@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface Marked {}
record Dot() implements @Marked Shape {}
sealed interface Shape permits @Marked Dot {} // error
