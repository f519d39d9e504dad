// release: 17
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

class Streams {
    record Order(String customer, List<Item> items) {}
    record Item(String name, int cents) {}

    void pipelines(List<Order> orders, Map<String, Integer> scores, CompletableFuture<String> future) {
        Map<String, Integer> spent = orders.stream().collect(Collectors.groupingBy(
            Order::customer, TreeMap::new, Collectors.flatMapping(o -> o.items().stream(), Collectors.summingInt(Item::cents))));
        Map<Boolean, Map<String, Optional<Item>>> best = orders.stream().flatMap(o -> o.items().stream()).collect(
            Collectors.partitioningBy(i -> i.cents() > 0, Collectors.groupingBy(Item::name, Collectors.maxBy(Comparator.comparing(i -> i.cents())))));
        List<String> ranked = scores.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
            .map(Map.Entry::getKey)
            .collect(Collectors.collectingAndThen(Collectors.toCollection(ArrayList::new), Collections::unmodifiableList));
        LinkedHashMap<String, Integer> copy =
            scores.keySet().stream().collect(Collectors.toMap(Function.identity(), String::length, (a, b) -> a + b, LinkedHashMap::new));
        CompletableFuture<List<Integer>> later = future.thenCompose(s -> CompletableFuture.supplyAsync(() -> List.of(s.length())));
        String[] names = orders.stream().map(Order::customer).toArray(String[]::new);
        int total = orders.stream().reduce(0, (sum, o) -> sum + o.items().size(), Integer::sum);
        Item first = orders.get(0).items().stream().findFirst().orElseThrow(IllegalStateException::new);
    }

    void mistakes(List<Order> orders, List<Map.Entry<String, Integer>> entries) {
        orders.sort(Comparator.comparing(o -> o.customer()).reversed()); // error
        entries.sort(Comparator.comparing(Map.Entry::getKey).reversed()); // error
        List<Integer> wrong = orders.stream().map(Order::customer).collect(Collectors.toList()); // error
        orders.sort(Comparator.comparing(Order::items)); // error
        Stream.of(1).map(Integer::toString); // error
    }

    void checked(Optional<String> text) {
        text.orElseThrow(() -> new Exception()); // error
    }
}
