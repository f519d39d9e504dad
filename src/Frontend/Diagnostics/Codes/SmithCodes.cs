namespace Tame.Frontend.Diagnostics;

/// <summary>The declarations that Smith's type systems refuse.</summary>
internal static class SmithCodes
{
    public static readonly CodeGroup Group = new("The union and join dialects");

    public static readonly DiagnosticCode ExpansiveInheritance = Group.Add(new(
        "expansive-inheritance",
        IsError: true,
        "A type parameter comes back to itself through supertypes, wrapped in a larger type each time, so a subtype question about " +
        "the class could go on for ever. Pass the parameter on unwrapped, or put a wildcard in its place.",
        "interface Sink<T> {}\nclass Tower<T> implements Sink<Tower<Tower<T>>> {}")
    { Dialect = "union" });

    public static readonly DiagnosticCode InconsistentBounds = Group.Add(new(
        "empty-type-parameter",
        IsError: true,
        "A type parameter's lower bound is not a subtype of its upper bound. No type lies between them, and inside the declaration " +
        "the one could be converted to the other.",
        "class Example<T extends Number super String> {}")
    { Dialect = "union" });

    public static readonly DiagnosticCode RecursiveLowerBound = Group.Add(new(
        "recursive-lower-bound",
        IsError: true,
        "A type parameter is mentioned in its own lower bound, directly or through the bounds of others. Capture joins lower bounds, " +
        "and would need this one in order to compute it. The union dialect has no such rule.",
        "class Example<T super Comparable<T>> {}")
    { Dialect = "join" });
}
