// release: 17
import java.io.*;
import java.util.*;

class Statements {
    { return; } // error

    void variables(int taken, List<? extends Number> amounts) {
        int taken = 0; // error
        { int inner; } { int inner; }
        var nothing = null; // error
        var lambda = () -> {}; // error
        var self = self + 1; // error
        var empty = amounts.clear(); // error
        var number = amounts.get(0);
        number = 1.5;
        int scalar = {1}; // error
        int[][] table = {{1}, {}, null, {"two"}}; // error
    }

    void loops(List<String> words, List raw, int[] cells, Object o) {
        for (long widened : cells) {}
        for (Integer boxed : cells) {}
        for (short narrowed : cells) {} // error
        for (String word : raw) {} // error
        for (Object item : o) {} // error
        while (1) {} // error
    }

    void jumps() {
        outer: for (;;) { block: { for (;;) { continue block; } } } // error
    }

    void labels() {
        again: for (;;) { again: for (;;) {} } // error
    }

    void strays() {
        continue; // error
    }

    void escapes(int i) {
        for (;;) { Runnable r = () -> { break; }; } // error
    }

    int noValue() { return; } // error
    void aValue() { return 1; } // error

    <T extends Exception> void attempts(String text) {
        try (String notCloseable = "") {} // error
        try {} catch (String s) {} // error
        try {} catch (T t) {} // error
        try {} catch (IllegalStateException | RuntimeException e) {} // error
        try {} catch (IllegalStateException | NullPointerException e) { RuntimeException joined = e; }
        synchronized (1) {} // error
        assert text; // error
        throw text; // error
    }
}
