// release: 25
class Prologues {
    int size;
    int preset = 1;

    Prologues(int given) {
        if (given < 0) throw new IllegalArgumentException();
        int doubled = 2 * given;
        size = doubled;
        this.size = doubled;
        super();
        size += doubled;
    }

    Prologues(long given) {
        preset = 2; // error
        int read = size; // error
        Runnable later = () -> size = 1; // error
        super();
    }

    Prologues(char given) {
        if (given == 0) return; // error
        super();
    }

    Prologues(float given) {
        super();
        this(1); // error
    }
}
