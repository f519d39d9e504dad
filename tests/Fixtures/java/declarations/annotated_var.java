import java.lang.annotation.*;
import java.util.function.Consumer;

// JLS 9.7.4 allows a type annotation on no `var`. javac refuses it only where there is an initializer.
class AnnotatedVar {
    @Target(ElementType.TYPE_USE) @interface Nullable {}

    void use(String[] all) {
        for (@Nullable var each : all) { }
        Consumer<String> lambda = (@Nullable var each) -> { };
        @Nullable var first = all[0]; // error
    }
}
