// JLS 8.1.1.2, 8.1.6 and 9.1.4.
sealed interface Shape permits Dot, Line, Open, Undecided, Solid { }
record Dot() implements Shape { }
enum Line implements Shape { ONE { } }
non-sealed class Open implements Shape { }
class Free extends Open { }
class Undecided implements Shape { } // error
sealed interface Solid extends Shape { final class Cube implements Solid { } }
final class Stranger implements Shape { } // error
sealed class Childless { } // error
non-sealed class Orphan { } // error
sealed class Distant permits Free { } // error
sealed class Repeats permits Once, Once { } // error
final class Once extends Repeats { }
sealed class Variable<T> permits T { } // error
sealed class Hides permits Hides.Secret { private static final class Secret extends Hides { } }
sealed interface Foreign permits Runnable { } // error
