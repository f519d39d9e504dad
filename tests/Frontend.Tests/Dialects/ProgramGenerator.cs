using CsCheck;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>A type parameter as source text. A missing bound is null.</summary>
internal sealed record ParameterText(string Variance, string Name, string? Upper, string? Lower)
{
    public override string ToString() =>
        $"{Variance}{Name}{(Upper is null ? "" : $" extends {Upper}")}{(Lower is null ? "" : $" super {Lower}")}";
}

/// <summary>An interface's header as source text.</summary>
internal sealed record InterfaceText(string Name, ParameterText[] Parameters, string[] Supertypes)
{
    /// <summary>
    /// With its last supertype gone, or else its bounds: repeating this ends in a declaration that every dialect accepts.
    /// </summary>
    public InterfaceText Weakened => Supertypes.Length > 0
        ? this with { Supertypes = Supertypes[..^1] }
        : this with { Parameters = [.. Parameters.Select(parameter => parameter with { Upper = null, Lower = null })] };

    public override string ToString() =>
        $"interface {Name}{(Parameters.Length == 0 ? "" : $"<{string.Join(", ", Parameters.AsEnumerable())}>")}" +
        (Supertypes.Length == 0 ? "" : $" extends {string.Join(", ", Supertypes)}");
}

/// <summary>
/// Interfaces, and types over them and over the type variables of <paramref name="Probe"/>. Any of them may be ill-formed.
/// </summary>
internal sealed record ProgramText(InterfaceText[] Interfaces, InterfaceText Probe, string[] Types)
{
    /// <summary>One declaration per line: the interfaces, the probe, then a method of the probe that returns each type.</summary>
    public override string ToString() => string.Join(
        '\n', [.. Interfaces.Select(declared => $"{declared} {{}}"), $"{Probe} {{", .. Types.Select((type, i) => $"{type} m{i}();"), "}"]);
}

/// <summary>Generates small class tables and types in the syntax of a dialect.</summary>
internal sealed class ProgramGenerator(SyntaxExtensions syntax)
{
    /// <summary>The interfaces and their arities. Each may extend those before it, and mention any.</summary>
    private static readonly (string Name, int Arity)[] Shapes =
        [("A", 0), ("P", 1), ("Q", 1), ("B", 0), ("M", 2), ("R", 1), ("C", 0), ("D", 0), ("E", 0)];

    private static readonly string[] ParameterNames = ["S", "T"];
    private static readonly string[] ProbeVariables = ["X", "Y", "Z"];

    public Gen<ProgramText> Program(int types) => Gen.Select(
        All(Shapes.Select((_, index) => Interface(index))),
        All(ProbeVariables.Select((_, index) => Parameter(ProbeVariables, index, mayVary: false))),
        Type(ProbeVariables, depth: 2).Array[types],
        (interfaces, variables, all) => new ProgramText(interfaces, new InterfaceText("Probe", variables, []), all));

    /// <summary>
    /// A reference type that may mention the variables, with type arguments nested at most <paramref name="depth"/> deep.
    /// </summary>
    public Gen<string> Type(string[] variables, int depth)
    {
        Gen<string> leaf = Gen.OneOf<string>(
            [.. Shapes.Where(shape => shape.Arity == 0).Select(shape => shape.Name), "Object", .. variables, .. variables]);
        if (Allows(SyntaxExtensions.FirstClassTypes))
            leaf = Gen.Frequency((24, leaf), (1, Gen.Const("null")));
        if (depth == 0)
            return leaf;
        Gen<string> argument = Argument(Type(variables, depth - 1));
        Gen<string> simple = Gen.Frequency(
            (3, leaf), (7, Gen.OneOf(Array.FindAll(Shapes, shape => shape.Arity > 0)).SelectMany(shape => Applied(shape, argument))));
        int intersections = Allows(SyntaxExtensions.FirstClassTypes) ? 2 : 0;
        Gen<string> plain = Gen.Frequency(
            (16, simple), (1, simple.Select(element => $"{element}[]")),
            (intersections, Gen.Select(simple, simple, (a, b) => $"{a} & {b}")));
        return Allows(SyntaxExtensions.Existentials) ? Gen.Frequency((6, plain), (1, Existential(variables, depth))) : plain;
    }

    private static Gen<T[]> All<T>(IEnumerable<Gen<T>> parts) =>
        parts.Aggregate(Gen.Const(Array.Empty<T>()), (earlier, next) => Gen.Select(earlier, next, T[] (all, one) => [.. all, one]));

    private static Gen<string> Applied((string Name, int Arity) shape, Gen<string> argument) =>
        shape.Arity == 0 ? Gen.Const(shape.Name) : argument.Array[shape.Arity].Select(all => $"{shape.Name}<{string.Join(", ", all)}>");

    private bool Allows(SyntaxExtensions extension) => (syntax & extension) != 0;

    private Gen<string> Argument(Gen<string> type) => Gen.Frequency(
        (6, type),
        (2, Gen.Const("?")),
        (4, type.Select(upper => $"? extends {upper}")),
        (3, type.Select(lower => $"? super {lower}")),
        (Allows(SyntaxExtensions.TwoBoundedWildcards) ? 2 : 0,
            Gen.Select(type, type, (upper, lower) => $"? extends {upper} super {lower}")));

    private Gen<string> Existential(string[] variables, int depth)
    {
        string[] own = [$"W{depth}"];
        Gen<string> argument = Gen.Frequency((3, Gen.Const(own[0])), (2, Argument(Type([.. variables, .. own, .. own], depth - 1))));
        return Gen.Select(
            Parameter(own, 0, mayVary: false, depth - 1),
            Gen.OneOf(Array.FindAll(Shapes, shape => shape.Arity > 0)).SelectMany(shape => Applied(shape, argument)),
            (parameter, body) => $"exists<{parameter}> {body}");
    }

    private Gen<InterfaceText> Interface(int index)
    {
        (string name, int arity) = Shapes[index];
        string[] variables = ParameterNames[..arity];
        // An interface that is its own supertype's argument is what makes joins infinite.
        Gen<string> argument = Gen.Frequency(
            (arity == 0 ? 0 : 5, Gen.OneOf(variables.DefaultIfEmpty("Object").ToArray())),
            (2, Gen.Const(arity == 0 ? name : $"{name}<{string.Join(", ", variables)}>")),
            (2, Type(variables, depth: 0)),
            (2, Type(variables, depth: 1)));
        Gen<string[]> supertypes = index == 0
            ? Gen.Const(Array.Empty<string>())
            : Gen.OneOf(Shapes[..index]).SelectMany(shape => Applied(shape, argument)).Array[0, 2];
        return Gen.Select(
            All(variables.Select((_, i) => Parameter(variables, i, mayVary: true))),
            supertypes,
            (parameters, supers) => new InterfaceText(name, parameters, supers));
    }

    private Gen<ParameterText> Parameter(string[] variables, int index, bool mayVary, int depth = 1)
    {
        Gen<string> Bound(int weight) =>
            Gen.Frequency(
                (6, Gen.Const(() => (string)null)), (weight, Type(variables[..index], depth: 0)), (weight, Type(variables, depth)));
        string[] variances = !mayVary || !Allows(SyntaxExtensions.DeclaredVariance) ? [""]
            : Allows(SyntaxExtensions.Bivariance) ? ["", "", "", "+", "+", "-", "*"]
            : ["", "", "", "", "+", "-"];
        return Gen.Select(
            Gen.OneOf(variances),
            Bound(mayVary ? 1 : 4),
            Bound(Allows(SyntaxExtensions.LowerBounds) ? 1 : 0),
            (variance, upper, lower) => new ParameterText(variance, variables[index], upper, lower));
    }
}
