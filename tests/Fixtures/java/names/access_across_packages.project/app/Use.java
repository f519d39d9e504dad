// JLS 6.6: what another package can name.
package app;
import shop.*;
import static shop.Stock.*;
import static shop.Stock.guarded; // error
class Use {
    Visitor imported;
    Internal onDemand; // error
    shop.Internal qualified; // error
    Stock.Shelf shelf; // error
    Stock.Cellar cellar; // error
    int open = OPEN;
    int hidden = local; // error
    Object created = new Stock(); // error
    Object anonymous = new Stock() { };
}
class Store extends Stock {
    Shelf shelf;
    Cellar cellar; // error
    int inherited = count + guarded + Stock.guarded;
    void qualifiers(Stock stock, Store store) {
        store.refill();
        super.refill();
        stock.refill(); // error
    }
    int other(Stock stock) { return stock.count; } // error
    class Inner { int through(Store store) { return store.count; } }
}
class Header extends Stock implements Comparable<Stock.Shelf> { // error
    public int compareTo(Shelf other) { return 0; }
}
