// JLS 8.1.8.
// release: 25
private void main() { } // error
void main(int count) { }
