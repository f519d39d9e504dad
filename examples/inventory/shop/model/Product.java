package shop.model;

import java.util.Objects;

/** Something that the shop sells. Prices are in cents. */
public record Product(String code, String name, Category category, long price) implements Identified<String> {
    public enum Category { BOOKS, GAMES, TOOLS }

    public Product {
        Objects.requireNonNull(code);
        if (price < 0) {
            throw new IllegalArgumentException("negative price for " + code);
        }
    }

    @Override
    public String id() {
        return code;
    }

    public int taxPercent() {
        return switch (category) {
            case BOOKS -> 7;
            case GAMES, TOOLS -> 19;
        };
    }
}
