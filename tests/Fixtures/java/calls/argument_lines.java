import java.util.*;

// Which line javac blames when the only candidate refuses an argument.
class ArgumentLines {
    void text(int first, String second) {}
    void texts(int first, List<String> second) {}

    void calls(boolean flag, List<Integer> numbers) {
        text(1,
            numbers); // error
        text(1,
            numbers.size()); // error
        text(1, // error
            List.of());
        text(1, // error
            flag ? List.of() : "");
        text(1, // error
            numbers.stream()
                .map(each -> each));
        text(1,
            new ArrayList<>()); // error
        texts(1,
            new ArrayList<>(numbers)); // error
        texts(1, // error
            List.copyOf(numbers));
    }
}
