// JLS 7.5.5: a module import brings what the module and its transitive dependences export, below every other import.
// release: 25
import module java.base;
import module java.sql;
import java.text.*;
class Use {
    Connection exported;
    Logger transitive;
    Annotation shadowed = new Annotation(null);
    Date ambiguous; // error
    StableValue<String> preview; // error
    jdk.internal.misc.Unsafe internal; // error
}
