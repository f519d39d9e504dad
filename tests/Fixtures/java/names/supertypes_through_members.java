// JLS 8.1.4: a supertype's name may pass through inherited member classes, in any order of declaration.
package chain;
import static chain.Last.*;
import static chain.First.Inner.*;
class Last extends Middle.Inner.Deep { Deepest found; }
class Middle extends First { }
class First extends Thread {
    static class Inner extends Holder implements Runnable { public void run() { } }
    State inherited;
}
class Holder { static class Deep { static class Deepest { } } }
class Use extends Deep { Deepest imported; }
