// release: 25
import module java.base;

final List<String> words = List.of("a");

record Pair(int a, int b) {}

<T> T same(T t) { return t; }

void main() {
    for (var _ : words)
        if (same(new Pair(1, 2)) instanceof Pair(int a, _)) System.out.println(a);
}
