// release: 21
import java.util.*;

class Switches {
    enum Suit { CLUBS, HEARTS }
    static final int ONE = 1;

    void labels(byte b, Character c, String s, Suit suit, long l, int variable, Object o) {
        switch (b) { case ONE: case 'a': case 200: } // error
        switch (c) { case 'a': case 98: }
        switch (b) { case 1: case ONE: } // error
        switch (b) { case variable: } // error
        switch (s) { case "a" + "b": case "ab": } // error
        switch (s) { case 1: } // error
        switch (suit) { case CLUBS: case Suit.HEARTS: }
        switch (suit) { case SPADES: } // error
        switch (l) { default: } // error
        switch (b) { default: default: } // error
        switch (b) { case null: default: } // error
        switch (o) { case "text": default: } // error
        switch (s) { case "a", null -> {} default -> {} } // error
        switch (s) { case "a" -> {} case null, default -> {} }
        switch (o) { case Object all -> {} default -> {} } // error
        switch (o) { case String text when false -> {} default -> {} } // error
    }

    void scopes(int i) {
        switch (i) { case 0: int shared; break; case 1: shared = 1; }
        switch (i) { case 0: int twice; break; case 1: int twice; } // error
        switch (i) { case 0 -> { int own; } default -> { int own; } }
    }

    void values(int i) {
        List<String> poly = switch (i) { case 0 -> new ArrayList<>(); default -> { yield List.of(); } };
        byte narrowed = switch (i) { case 0 -> 1; default -> 2; };
        var promoted = switch (i) { case 0 -> 1; default -> 2.5; };
        double number = promoted;
        String each = switch (i) {
            case 0 -> "fits";
            default -> 1; // error
        };
        int none = switch (i) { default -> throw new Error(); }; // error
        int leaves = switch (i) { case 0 -> 1; default -> { return; } }; // error
    }
}
