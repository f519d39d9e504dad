import java.util.List;

class Shape {
    static class Point { int x; }
    interface Visitor {}
}

interface Drawn { class Point {} }

class Canvas<S extends Shape> {
    S.Point origin = new S.Point();
    List<S.Point> corners;
    Object literal = S.Point.class;
    class Pixel extends S.Point implements S.Visitor {}
    class Layer<P extends S.Point> {}

    <U extends S> int first(U.Point point, Pixel pixel) { return point.x + pixel.x; }
    <U extends Shape & Runnable> Shape.Point same(U.Point point) { return point; }
    <U extends Shape> void local() { class Dot extends U.Point {} }

    <U extends Shape & Drawn> void both(U.Point point) {} // error
    S.Absent absent; // error
    String wrong = origin; // error
}
