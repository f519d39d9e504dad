package shop.model;

/** A change to the stock of one product. */
public sealed interface Movement {
    Product product();

    int quantity();

    /** Positive when stock arrives. */
    default int change() {
        return this instanceof Sale ? -quantity() : quantity();
    }

    record Delivery(Product product, int quantity, String supplier) implements Movement { }

    record Sale(Product product, int quantity) implements Movement {
        public long revenue() {
            return product.price() * quantity;
        }
    }
}
