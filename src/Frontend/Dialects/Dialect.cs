using Tame.Frontend.Checking;
using Tame.Frontend.Inference;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Dialects;

/// <summary>A choice of syntax and of type rules. Nothing outside this folder asks which dialect it is running.</summary>
internal sealed record Dialect(string Name, SyntaxExtensions Syntax, InferenceRules Rules, WellFormedness WellFormedness)
{
    public static readonly Dialect Java = new("java", SyntaxExtensions.None, new JavacRules(), WellFormedness.Java);

    public static readonly Dialect Tamed = new(
        "tamed",
        SyntaxExtensions.LowerBounds | SyntaxExtensions.DeclaredVariance | SyntaxExtensions.VarianceAsWildcards
            | SyntaxExtensions.Existentials | SyntaxExtensions.Universals,
        new TamedRules(),
        new TamedWellFormedness());

    public static readonly Dialect VarJ = new(
        "varj",
        SyntaxExtensions.LowerBounds | SyntaxExtensions.TwoBoundedWildcards | SyntaxExtensions.DeclaredVariance
            | SyntaxExtensions.Bivariance | SyntaxExtensions.Existentials,
        new VarJRules(),
        new VarJWellFormedness());

    public static readonly Dialect Join = new(
        "join",
        SyntaxExtensions.LowerBounds | SyntaxExtensions.TwoBoundedWildcards | SyntaxExtensions.FirstClassTypes,
        new SmithRules(hasUnions: false),
        new SmithWellFormedness(allowsRecursiveLowerBounds: false));

    public static readonly Dialect Union = new(
        "union",
        Join.Syntax | SyntaxExtensions.Unions,
        new SmithRules(hasUnions: true),
        new SmithWellFormedness(allowsRecursiveLowerBounds: true));

    public static readonly IReadOnlyList<Dialect> All = [Java, Tamed, VarJ, Union, Join];

    public static Dialect? Find(string name) => All.FirstOrDefault(dialect => dialect.Name == name);
}
