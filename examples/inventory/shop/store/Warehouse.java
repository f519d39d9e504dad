package shop.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shop.model.Movement;
import shop.model.Product;

/** The stock, and every movement that led to it. */
public final class Warehouse {
    private final Map<Product, Integer> stock = new HashMap<>();
    private final List<Movement> history = new ArrayList<>();

    public int stockOf(Product product) {
        return stock.getOrDefault(product, 0);
    }

    public void apply(Movement movement) throws OutOfStockException {
        int available = stockOf(movement.product());
        if (available + movement.change() < 0) {
            throw new OutOfStockException(movement.product(), available);
        }
        stock.merge(movement.product(), movement.change(), Integer::sum);
        history.add(movement);
    }

    public <M extends Movement> List<M> movements(Class<M> kind) {
        return history.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
