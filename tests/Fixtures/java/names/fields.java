// JLS 6.4.1 and 8.3: fields are shadowed, hidden, inherited along several paths, or ambiguous.
import static java.lang.Integer.*;
import static java.lang.Long.*;
import static java.lang.Long.SIZE;
interface Left { int SIDE = 1; int ONLY = 2; }
interface Right { int SIDE = 3; }
interface AlsoLeft extends Left { }
interface Hides extends Left { String SIDE = ""; }
class Secretive { private String name; }
class Use implements Left, Right, AlsoLeft {
    int name;
    int once = ONLY;
    int twice = SIDE; // error
    int single = SIZE;
    long onDemand = MAX_VALUE; // error
    class Inner extends Secretive { int outer = name; }
}
class Hidden implements Hides { String side = SIDE; }
class HiddenOnOnePath implements Hides, Left { Object side = SIDE; } // error
