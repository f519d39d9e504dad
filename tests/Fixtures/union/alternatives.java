// A member of a union must work for every alternative. In the join dialect the value has a common supertype instead.
// dialects: union join
import java.io.*;
import java.util.*;

class Shape { Shape next; Shape copy() { return this; } }
class Disc extends Shape { int size; final int id = 0; String label; Disc copy() { return this; } double area() { return 0; } void spin() {} }
class Square extends Shape { long size; int id; Object label; Square copy() { return this; } double area() throws IOException { return 0; } }

class Use {
    <T> T pick(T a, T b) { return a; }

    void members(boolean c, Disc disc, Square square) throws IOException {
        var either = c ? disc : square;
        either.next = either.copy();
        double area = either.copy().area(); // error[join]
        either.spin(); // error
        long size = either.size; // error[join]
        int small = either.size; // error
        either.size = 1; // error[join]
        either.size = 1L; // error
        either.label = "a"; // error[join]
        either.label = new Object(); // error
        either = new Shape(); // error[union]
        Runnable copy = either::copy;
        Disc cast = (Disc) either;
        String impossible = (String) either; // error
    }
    void assignsFinal(boolean c, Disc disc, Square square) { (c ? disc : square).id = 1; } // error
    void throwsInOne(boolean c, Disc disc, Square square) { (c ? disc : square).area(); } // error
    void throwsEither(boolean c, EOFException a, InterruptedException b) throws IOException, InterruptedException {
        throw c ? a : b; // error[join]
    }

    void arrays(boolean c, Disc[] discs, Square[] squares, int[] ints, long[] longs) {
        Shape first = (c ? discs : squares)[(c ? discs : squares).length - 1];
        (c ? discs : squares)[0] = null;
        (c ? discs : squares)[0] = new Disc(); // error[union]
        long element = (c ? ints : longs)[0]; // error[join]
    }

    void iteration(boolean c, List<Disc> discs, Set<Square> squares, Square[] array) {
        for (Shape shape : c ? discs : squares) {}
        for (Disc disc : c ? discs : squares) {} // error
        for (Shape shape : c ? discs : array) {} // error[join]
        (c ? discs : squares).forEach(shape -> shape.copy());
        List<Shape> copies = (c ? discs : squares).stream().map(shape -> shape.copy()).toList();
        Shape[] all = (c ? discs : squares).toArray(new Shape[0]);
    }

    void unboxing() {
        long sum = pick(1, 2L) + 1; // error[join]
        int tooNarrow = pick(1, 2L) + 1; // error
        int notNumeric = pick(1, "a") + 1; // error
    }

    // 6.2: where the JLS infers List<Shape>.
    void leak(Disc disc, Square square) {
        var shapes = Arrays.asList(disc, square);
        List<? extends Shape> covariant = shapes;
        List<Shape> invariant = shapes; // error[union]
    }
}
