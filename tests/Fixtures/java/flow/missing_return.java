// JLS 8.4.7, 15.27.3, 15.28.1.
import java.util.function.IntSupplier;
class MissingReturn {
    enum Side { LEFT, RIGHT }
    int empty() {
    } // error
    int oneBranch(boolean b) { if (b) return 1; } // error
    int bothBranches(boolean b) { if (b) return 1; else if (!b) return 2; else throw new Error(); }
    int constantIf() { if (true) return 1; } // error
    int endless() { while (1 < 2) {} }
    int forEach(int[] all) { for (int a : all) return a; } // error
    int withDefault(int a) { switch (a) { case 0: default: return 1; } }
    int trailingLabel(int a) { switch (a) { default: return 1; case 0: } } // error
    int oldEnumSwitch(Side s) { switch (s) { case LEFT: return 1; case RIGHT: return 2; } } // error
    int rules(int a) { switch (a) { case 0 -> { return 1; } default -> throw new Error(); } }
    int ruleCompletes(int a) { switch (a) { case 0 -> empty(); default -> { return 1; } } } // error
    int finallyReturns() { try { empty(); } finally { return 1; } }
    IntSupplier endlessLambda = () -> { while (true) {} };
    int ruleWithoutValue(int a) {
        return switch (a) {
            case 0 -> {
                empty();
            } // error
            default -> 1;
        };
    }
    int groupWithoutValue(int a) {
        return switch (a) {
            case 0: empty();
            case 1: yield 1;
            default: empty();
        }; // error
    }
    int afterYield(int a) { return switch (a) { default: yield 1; empty(); }; } // error
}
