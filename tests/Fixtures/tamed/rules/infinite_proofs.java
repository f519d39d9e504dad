// Taming Wildcards, Figures 3, 4 and 9, and section 4.4: what the two restrictions allow and forbid.
// dialects: tamed
import java.util.Comparator;
interface Seq<T> {}
class Range<Wide, Narrow extends Wide> {}
class Loop extends Range<Range<?, ?>, Loop> {}
class Assumed<P extends Seq<? super Assumed<Implicit>>> implements Seq<P> {}
class Implicit implements Seq<Assumed<?>> {}
class Explicit implements Seq<Assumed<? extends Seq<? super Assumed<Implicit>>>> {} // error
class Endless<P extends Seq<Seq<? extends Seq<? super Endless<?>>>>> implements Seq<P> {} // error
class Growing<P extends Growing<? extends Growing<?>>> { P next; }
interface Upper<T> extends Seq<Seq<? extends T>> {}
interface Hidden<T> extends Seq<Seq<? extends Seq<? super T>>> {} // error
class InArray<T> implements Seq<Seq<? super T>[]> {} // error
class Use {
    Range<?, ?> implicitlyInfiniteProof(Loop l) { return l; }
    Assumed<Implicit> validByAssumption;
    Seq<? extends Seq<? super Endless<?>>> figure9(Endless<?> e) { return e; } // error
    Growing<?> unfolds(Growing<? extends Growing<? extends Growing<?>>> g) { return g.next.next.next.next; }
    <P extends Seq<Seq<? super P>>> Seq<? super P> context(P p) { // error
        return p; // error
    }
    <T> Object anonymous() { return new Seq<Comparator<? super T>>() {}; } // error
    <T> Seq<Comparator<? super T>> inferred() { return new Seq<>() {}; } // error
    <T extends Comparable<? super T> & Seq<? extends Seq<? super T>>> void covariantLocations() {}
}
