// JLS 3.
class LexicalErrors {
    int a = 2147483648; // error
    int b = -2147483648, c = 0xFFFF_FFFF, d = 037777777777, e = 0b1_0;
    int f = -(2147483648); // error
    int g = 0x1_0000_0000; // error
    long h = 9223372036854775808L; // error
    int i = 09; // error
    int j = 0b12; // error
    int k = 1_; // error
    int l = 0x; // error
    double m = 1e; // error
    double n = 0x1.8; // error
    float o = 1e39f; // error
    double p = 1e-400; // error
    double q = 09.5, r = 0e999, s = 0x.8p1, t = 1.e1, u = 1__0d;
    char v = ''; // error
    char w = 'ab'; // error
    String x = "\q"; // error
    String y = """no line break"""; // error
    int z = 1 # 2; // error
}
