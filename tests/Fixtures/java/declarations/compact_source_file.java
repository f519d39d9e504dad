// JLS 7.3 and 8.1.8: a compact file imports java.base.
// release: 25
List<Path> paths = new ArrayList<>();
record Entry(Duration age) { }
void main() { }
