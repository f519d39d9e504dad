// JLS 7.5: what each kind of import may name.
import java.util.Map.Entry;
import java.util.Map.*;
import java.util.concurrent.*;
import static java.util.HashMap.SimpleEntry;
import static java.lang.Math.max;
import static java.lang.Math.PI;
import static java.lang.Character.*;
import java.util.Absent; // error
import org.absent.Thing; // error
import java.util.HashMap.SimpleImmutableEntry; // error
import java.util.HashMap.Node; // error
import java.lang.AbstractStringBuilder; // error
import java.util.Map.Absent; // error
import static java.util.Absent.*; // error
class Use {
    Entry<String, Future<Subset>> entry = null;
    SimpleEntry<String, String> simple;
}
