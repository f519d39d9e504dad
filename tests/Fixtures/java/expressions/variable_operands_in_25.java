// release: 25
// JLS 4.4 and 14.11.2: a type variable has no private members, and is no legacy selector unless it unboxes.
class VariableOperands {
    private void reset() {}

    <T extends VariableOperands> Runnable reference(T value) { return value::reset; } // error
    <T extends String> void text(T value) { switch (value) { } } // error
    <T extends Integer> void number(T value) { switch (value) { } }
}
