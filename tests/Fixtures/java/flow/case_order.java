// JLS 14.11.1, 14.30.3: dominance, falling through to a pattern, and variables in guards.
// release: 22
class CaseOrder {
    record Box(Object content) {}
    enum Side { LEFT }
    void use(Object o) {}
    void subtype(Object o) {
        switch (o) {
            case Number n -> {}
            case Integer i -> {} // error
            default -> {}
        }
    }
    void narrowFirst(Object o) { switch (o) { case Integer i -> {} case Number n -> {} default -> {} } }
    void guardedFirst(Object o) { switch (o) { case Integer i when i > 0 -> {} case Integer i -> {} default -> {} } }
    void guardedLast(Object o) { switch (o) { case Integer i -> {} case Integer i when i > 0 -> {} default -> {} } } // error
    void constant(Integer a) { switch (a) { case Integer i -> {} case 1 -> {} } } // error
    void constantAfterGuard(Integer a) { switch (a) { case Integer i when i > 0 -> {} case 1 -> {} default -> {} } }
    void enumConstant(Side s) { switch (s) { case Side t -> {} case LEFT -> {} } } // error
    void nullLast(Object o) { switch (o) { case Object p -> {} case null -> {} } }
    void components(Box b) { switch (b) { case Box(Object c) -> {} case Box(String s) -> {} } } // error
    void recordThenType(Box b) { switch (b) { case Box(Object c) -> {} case Box c -> {} } }
    void typeThenRecord(Box b) { switch (b) { case Box c -> {} case Box(_) -> {} } } // error
    void sameCase(Object o) { switch (o) { case Number _, Integer _ -> {} default -> {} } } // error
    void patternAfterDefault(Object o) { switch (o) { default -> {} case String s -> {} } } // error
    void nullAfterDefault(Object o) { switch (o) { default -> {} case null -> {} } } // error
    void constantAfterDefault(String s) { switch (s) { default -> {} case "" -> {} } }
    void constantAfterNullDefault(String s) { switch (s) { case null, default -> {} case "" -> {} } } // error
    void unconditionalAndDefault(Object o) { switch (o) { case Object p -> {} default -> {} } } // error
    void fallsInto(Object o) {
        switch (o) {
            case String s: use(s);
            case Integer i: use(i); // error
            default:
        }
    }
    void fallsFrom(Object o) {
        switch (o) {
            case String s: // error
            default: use(o);
        }
    }
    void twoLabels(Object o) {
        switch (o) {
            case String s: // error
            case Integer i: use(i); break; // error
            default:
        }
    }
    void afterNull(Object o) {
        switch (o) {
            case null:
            case Integer i: use(i); break; // error
            default:
        }
    }
    void noStatements(Object o) { switch (o) { case String s: use(s); case Integer i: default: } }
    void unnamed(Object o) { switch (o) { case String _: use(o); case Integer _: case Box(_): use(o); default: } }
    void bindingAmongPatterns(Object o) {
        switch (o) {
            case String s,
                Integer _ -> {} // error
            default -> {}
        }
    }
    void changedInGuard(Object o, int a) { a++; switch (o) { case String s when a > 0 -> {} default -> {} } } // error
    void assignedInGuard(Object o) { int a; switch (o) { case String s when (a = 1) > 0 -> {} default -> {} } } // error
    void ownBindingChanged(Object o) { switch (o) { case String s when s.isEmpty() -> s = ""; default -> {} } } // error
    void unassignedInGuard(Object o) { int a; switch (o) { case String s when a > 0 -> {} default -> {} } } // error
    void falseGuard(Object o) { switch (o) { case String s when false -> {} default -> {} } } // error
}
