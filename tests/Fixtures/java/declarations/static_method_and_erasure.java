import java.util.List;

// JLS 8.4.8.3, for a static method.
class Base { static void take(List<String> all) {} }
class Hiding extends Base { static void take(List<Integer> all) {} } // error

interface Taker { void take(List<String> all); }
abstract class Beside implements Taker { static void take(List<Integer> all) {} }
abstract class Instance implements Taker { void take(List<Integer> all) {} } // error
