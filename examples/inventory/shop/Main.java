package shop;

import java.util.List;
import shop.model.Movement;
import shop.model.Product;
import shop.model.Product.Category;
import shop.report.Sales;
import shop.store.OutOfStockException;
import shop.store.Repository;
import shop.store.Warehouse;

public class Main {
    public static void main(String[] args) {
        var catalogue = new Repository<String, Product>();
        catalogue.addAll(List.of(
            new Product("B1", "Atlas", Category.BOOKS, 2450),
            new Product("G1", "Chess set", Category.GAMES, 3900),
            new Product("T1", "Hammer", Category.TOOLS, 1200)));

        var warehouse = new Warehouse();
        try {
            for (Product product : catalogue.where(product -> product.price() > 2000)) {
                warehouse.apply(new Movement.Delivery(product, 5, "Northwind"));
                warehouse.apply(new Movement.Sale(product, 2));
            }
            warehouse.apply(new Movement.Sale(catalogue.find("T1").orElseThrow(), 1));
        } catch (OutOfStockException e) {
            System.out.println(e.getMessage());
        }

        List<Movement.Sale> sales = warehouse.movements(Movement.Sale.class);
        Sales.revenueByCategory(sales).forEach((category, cents) -> System.out.println(category + ": " + cents));
        System.out.println("largest sale: " + Sales.largestSale(sales).map(Product::name).orElse("none"));
    }
}
