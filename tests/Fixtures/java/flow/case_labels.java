// A jump to a case skips the constants that earlier cases declare (JLS 16.2.9). The patterns of one case share its guard (14.11.1).
// release: 22
class CaseLabels {
    void label(int n) { switch (n) { case 0: final int k = 1; break; case k: } } // error
    void inOperand(int n) { switch (n) { case 0: final int k = 1; case k + 1: } } // error
    void secondLabel(String s) { switch (s) { case "": final String k = "a"; break; case "b", k: } } // error
    void innerSwitch(int n) { switch (n) { case 0: final int k = 1; case 3: switch (n) { case k: } } } // error
    int expression(int n) { return switch (n) { case 0: final int k = 1; yield 1; case k: yield 2; default: yield 3; }; } // error
    void sameCase(int n) { switch (n) { case 0: final int k = 1; switch (n) { case k: } } }
    void declaredBefore(int n) { final int k = 1; switch (n) { case 0: break; case k: } }
    void constantCondition(int n) { switch (n) { case 0: final boolean k = true; break; case 3: boolean not = !k; } }

    int shared(Object o) { return switch (o) { case CharSequence _, String _ when o != null -> 1; default -> 2; }; } // error
    int later(Object o) { return switch (o) { case String _, Integer _ when o != null -> 1; case String _ -> 2; default -> 3; }; }
}
