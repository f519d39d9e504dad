// Taming Wildcards, 5.3 and Figure 13: a type argument that decides which overload runs.
// dialects: tamed
interface Seq<T> {}
abstract class Use {
    abstract <P> Seq<P> single(P item);
    abstract <P> Seq<P> none();
    abstract <P> P same(P item);
    abstract <Q extends Comparable<?>> Q draw(Seq<? super Q> from);
    abstract String name(Comparable<?> c);
    abstract String name(String s);
    abstract String kind(Comparable<?> c);
    abstract String kind(String s);
    abstract String kind(Integer i);
    abstract String size(Seq<String> words);
    abstract String size(Object anything);
    String nested(boolean c) { return name(draw(single(c ? "text" : 1))); } // warning
    String noBestOverload(boolean c) { return kind(draw(single(c ? "text" : 1))); } // error
    String invariantResult() { return size(none()); } // warning
    String written() { return size(this.<String>none()); }
    String mostPrecise() { return name(same("text")); }
}
