// Words that later releases restrict are ordinary names in Java 8.
// release: 8
class OldNames {
    static class var {}
    static class record {}
    void yield(int a) { yield(1); }
    var names(record sealed) { int _ = 1; var permits = new var(); return permits; }
}
