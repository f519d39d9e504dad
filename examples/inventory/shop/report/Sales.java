package shop.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import shop.model.Movement.Sale;
import shop.model.Product;

public final class Sales {
    private Sales() { }

    public static Map<Product.Category, Long> revenueByCategory(List<Sale> sales) {
        return sales.stream().collect(Collectors.toMap(sale -> sale.product().category(), Sale::revenue, Long::sum));
    }

    public static Optional<Product> largestSale(List<Sale> sales) {
        return sales.stream().max(Comparator.comparing(Sale::revenue)).map(Sale::product);
    }
}
