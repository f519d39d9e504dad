namespace Tame.Frontend.Diagnostics;

/// <summary>Errors in the forms that the dialects <c>tamed</c> and <c>varj</c> both add.</summary>
internal static class QuantifierCodes
{
    public static readonly CodeGroup Group = new("Quantifiers, ranges and declared variance");

    public static readonly DiagnosticCode InvalidQuantifiedType = Error(
        "invalid-quantified-type",
        "The body of exists or forall is a class or interface type, or an intersection of them, and mentions each variable.",
        "class Example { exists<X> X anything; }");

    public static readonly DiagnosticCode EmptyRange = Error(
        "empty-range",
        "The lower bound of a type parameter or wildcard must be a subtype of its upper bound, or it would relate two unrelated types.",
        "class Example<T extends Number super String> { }");

    public static readonly DiagnosticCode MisplacedVariance = Error(
        "misplaced-variance",
        "Only a type parameter of a class or interface can be declared covariant, contravariant or bivariant.",
        "class Example { <+T> void run(T item) { } }");

    private static DiagnosticCode Error(string id, string explanation, string example) =>
        Group.Add(new(id, IsError: true, explanation, example) { Dialect = "varj" });
}
