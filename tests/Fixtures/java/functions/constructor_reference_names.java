import java.util.function.Supplier;

// JLS 15.13: before `::new` stands a type, which no variable obscures.
class ConstructorReferenceNames {
    static class Item {}

    void use(String Item, Object only) {
        Supplier<Item> obscured = Item::new;
        Supplier<Object> variable = only::new; // error
    }
}
