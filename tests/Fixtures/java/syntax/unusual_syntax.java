// Legal, though seldom written.
import java.lang.annotation.*;
import java.util.*;
import java.util.function.*;
class UnusualSyntax<T> {
    @Target(ElementType.TYPE_USE) @interface A { int[] value() default {,}; }
    static class exists<X> {}
    enum Empty { , }
    class Inner<U> { Inner(@A UnusualSyntax<T> UnusualSyntax.this) {} }
    class Sub extends Inner<T> { <V> Sub(UnusualSyntax<T> outer) { outer.<T>super(); } }
    int größe, \u0061b\uuu0063, $, 𝒳;
    int record, sealed, non, permits, module, when, yield, var;
    exists<T> field;
    java.util.@A List<@A ? extends @A int @A [] @A []> annotated;
    int receiver(@A UnusualSyntax<T> this, int @A ... rest)[] { return rest; }
    void words() { record = non-sealed; yield = abc; yield++; var var = when; sealed: for (;;) break sealed; }
    boolean comparisons(int a, int b, int c, int d) { return (a < b & c > d) || a < b == c > (d); }
    void shifts(int a) { a >>= 1; a >>>= a >> 1 >>> 2; List<List<List<T>>>b=null; }
    Object casts(int a) { return (Supplier<Object> & java.io.Serializable) () -> (a) - (int) -a + (long) (Integer) (a); }
    IntFunction<int[][]> arrays = int[][]::new;
    Function<List<T>, Object> generic = java.util.List<T>::<T>size;
    IntFunction<List<?>[]> wild = List<?>[]::new;
    Object literals = List.of(void.class, int[].class, Map.Entry[][].class, new int[] { 1, }[0], '\u005c'', "\0\377\s");
    Object members() { return this.new Inner<>().toString() + UnusualSyntax.super.toString(); };
    Runnable choice(boolean b) { return b ? () -> {} : b ? null : () -> {}; }
    int yields(int a) { return switch (a) { case 0: yield (a); case 1: yield -a; case 2: yield ++a; default: yield (int) 1L; }; }
};
