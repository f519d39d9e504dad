// JLS 7.5.2. Each name that the missing package may have held is one error.
import java.util.*;
import org.absent.*; // error

class Use {
    Widget first; // error
    Widget second; // cascade: javac repeats it
    Gadget other; // error
    Object made = Widget.make(); // cascade
}
