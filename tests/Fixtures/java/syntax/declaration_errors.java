import java; // error
class DeclarationErrors {
    public public int a; // error
    missingType() {} // error
    <T> @Deprecated DeclarationErrors(T first) {} // error
    var b = 1; // error
    void notLast(int... a, int b) {} // error
    void brackets(int... a[]) {} // error
    void modified(static int a) {} // error
    int class = 1; // error
    Object diamond = new java.util.ArrayList<>[1]; // error
}
class var {} // error
interface Unset {
    int A; // error
    {} // error
}
enum Generic<T> {} // error
enum NoComma {
    A // error
    B, C
}
record Fields(int a) {
    int b; // error
    {} // error
}
record Modified(final int a) {} // error
record Bracketed(int a[]) {} // error
