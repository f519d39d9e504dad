namespace Tame.Frontend.Diagnostics;

/// <summary>The rules of "Java Wildcards Meet Definition-Site Variance".</summary>
internal static class VarJCodes
{
    public static readonly CodeGroup Group = new("The dialect varj");

    public static readonly DiagnosticCode VariancePosition = Code(
        "variance-position",
        "A type parameter stands where its declared variance does not allow: "
            + "a covariant one cannot be taken in, nor a contravariant one given out (VarJ 4.2).",
        "interface Example<+T> { void put(T item); }");

    public static readonly DiagnosticCode OverrideVariance = Code(
        "override-variance",
        "The parameters of an overriding method must vary with its type parameters as those of the overridden method do (VarJ 4.2).",
        "interface Box<T> { } interface Base { <U extends String super String> void put(Box<U> box); } "
            + "interface Example extends Base { <U extends String super String> void put(Box<String> box); }");

    public static readonly DiagnosticCode CastToTighterVariance = Code(
        "cast-to-tighter-variance",
        "A variant type's arguments may have been widened, "
            + "so a cast to a subtype with less variance cannot be checked after erasure (VarJ 5).",
        "interface Source<+T> { } interface Slot<T> extends Source<T> { } "
            + "class Example { Object cast(Source<Object> s) { return (Slot<Object>) s; } }",
        isError: false);

    private static DiagnosticCode Code(string id, string explanation, string example, bool isError = true) =>
        Group.Add(new(id, isError, explanation, example) { Dialect = "varj" });
}
