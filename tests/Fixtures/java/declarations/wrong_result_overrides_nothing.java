interface Sized { int size(); }

class Wide implements Sized { // error
    @Override // error
    public long size() { return 0; } // error
}

abstract class Unfinished implements Sized {
    public long size() { return 0; } // error
}

class Base implements Sized {
    public int size() { return 0; }
    static void reset() {}
    final void close() {}
}

class Derived extends Base {
    @Override // error
    public long size() { return 0; } // error
    @Override // error
    void reset() {} // error
    @Override
    void close() {} // error
}
