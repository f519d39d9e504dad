// release: 21
import java.util.*;

class Selectors {
    enum Suit { CLUBS }

    <E extends Suit, S extends String> void variables(E suit, S text) {
        switch (suit) { case CLUBS: default: } // error
        switch (text) { case "a": default: } // error
        switch (text) { case String any: }
    }

    void captures(List<? extends Suit> suits, List<? extends Integer> numbers) {
        switch (suits.get(0)) { case CLUBS: } // error
        switch (numbers.get(0)) { case 1: default: } // error
        var projected = suits.get(0);
        switch (projected) { case CLUBS: }
    }
}
