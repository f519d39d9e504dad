package shop.store;

import shop.model.Product;

public class OutOfStockException extends Exception {
    private static final long serialVersionUID = 1L;

    OutOfStockException(Product product, int available) {
        super("only " + available + " of " + product.name() + " left");
    }
}
