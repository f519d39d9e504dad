// Each bound implies a larger one. javac overflows its stack.
class GrowingBounds {
    interface Source<T> {}
    static class Tower<T> implements Source<Tower<Tower<T>>> {}

    <T extends Source<? extends T>> void climb(T item) {}

    void use(Tower<String> tower) { climb(tower); } // either

    int stillChecked() { return "no"; } // error
}
