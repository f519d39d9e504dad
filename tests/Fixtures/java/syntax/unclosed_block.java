// A lost brace is one error, however much follows it.
class UnclosedBlock {
    void first(boolean b) {
        if (b) {
            second();
    }

    public void second() {} // error

    private int third;
}
