// release: 25
// JLS 15.8.3 and 15.8.4: each spelling of `this` may qualify a field that a prologue assigns, and nothing else.
class EarlyAssignments {
    int size;
    final int limit;

    EarlyAssignments(int given) {
        this.limit = given;
        (this).size = given;
        EarlyAssignments.this.size = given;
        EarlyAssignments.this.size++; // error
        given = EarlyAssignments.this.size; // error
        super();
    }
}
