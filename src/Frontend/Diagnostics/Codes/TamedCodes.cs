namespace Tame.Frontend.Diagnostics;

/// <summary>The restrictions of "Taming Wildcards in Java's Type System".</summary>
internal static class TamedCodes
{
    public static readonly CodeGroup Group = new("The dialect tamed");

    public static readonly DiagnosticCode InheritanceRestriction = Code(
        "inheritance-restriction",
        "No `? super` may occur in a direct superclass or superinterface, because a subtyping proof could then go on for ever (Tate 4.4).",
        "interface Sink<T> { } class Example implements Sink<Sink<? super Example>> { }");

    public static readonly DiagnosticCode ParameterRestriction = Code(
        "parameter-restriction",
        "In a bound, a type with a `? super` argument must be the bound itself, or lie under `? extends` alone (Tate 4.4).",
        "interface Sink<T> { } class Example<T extends Sink<Sink<? super T>>> { }");

    public static readonly DiagnosticCode IntersectionRestriction = Code(
        "intersection-restriction",
        "Of two upper bounds, one must be a subtype of the other, or they must agree on every common generic ancestor (Tate 8.2).",
        "interface Table<K, V> { } class Shelf<T extends Table<?, String>> { } class Example { Shelf<? extends Table<String, ?>> shelf; }");

    public static readonly DiagnosticCode EquivalenceRestriction = Code(
        "equivalence-restriction",
        "A wildcard's written bound must not be looser than the bound that its type parameter implies (Tate 8.3).",
        "class Amounts<N extends Integer> { } class Example { Amounts<? extends Number> amounts; }");

    public static readonly DiagnosticCode LowerBoundRestriction = Code(
        "lower-bound-restriction",
        "A type parameter's lower bound is not a parameter of the same list, and has no bounded wildcard as an argument (Tate 10.3).",
        "class Example<A, B super A> { }");

    public static readonly DiagnosticCode ExistentialRestriction = Code(
        "existential-restriction",
        "A quantified variable stays out of wildcards and lower bounds, and is only an invariant argument in upper bounds (Tate 10.2).",
        "class Box<T> { } class Example { exists<X> Box<? extends X> box; }");

    public static readonly DiagnosticCode WildcardForVariantParameter = Code(
        "wildcard-for-variant-parameter",
        "The argument for a covariant or contravariant parameter is read as a wildcard already, so it cannot be one (Tate 10.1).",
        "interface Source<+T> { } class Example { Source<? extends Number> source; }");

    public static readonly DiagnosticCode ImpredicativeUniversal = Code(
        "impredicative-universal",
        "A universal type is the type of a variable or of a result, never a type argument, a bound or an array's element (Tate 10.4).",
        "class Box<T> { } class Example { Box<forall<X> Box<X>> box; }");

    public static readonly DiagnosticCode AmbiguousInference = Code(
        "ambiguous-inference",
        "Other valid type arguments for this call would select another overload of the call around it (Tate 5.3, 6.2).",
        "abstract class Example { abstract <T> T any(); abstract int rank(Object o); abstract int rank(String s); "
            + "int rank = rank(any()); }",
        isError: false);

    private static DiagnosticCode Code(string id, string explanation, string example, bool isError = true) =>
        Group.Add(new(id, isError, explanation, example) { Dialect = "tamed" });
}
