import java.lang.annotation.*;

class Box<T> {
    @Target(ElementType.TYPE_USE) @interface Tag {}
    static class Lid<U> {}
    static class Label {}

    void overlooked(Box<String>.@Tag Lid<String> lid) {}
    void plain(Box<String>.Lid<String> lid) {} // error
    void annotated(Box<String>.@Tag Label label) {} // error
}
