namespace Tame.Frontend.Syntax;

/// <summary>Syntax that a dialect adds to Java.</summary>
[Flags]
internal enum SyntaxExtensions
{
    None = 0,

    /// <summary><c>&lt;T super B&gt;</c> and <c>&lt;T extends A super B&gt;</c>.</summary>
    LowerBounds = 1 << 0,

    /// <summary><c>? extends U super L</c>.</summary>
    TwoBoundedWildcards = 1 << 1,

    /// <summary><c>&lt;+T&gt;</c> and <c>&lt;-T&gt;</c>.</summary>
    DeclaredVariance = 1 << 2,

    /// <summary><c>&lt;*T&gt;</c>.</summary>
    Bivariance = 1 << 3,

    /// <summary><c>exists&lt;X extends B&gt; T</c>.</summary>
    Existentials = 1 << 4,

    /// <summary><c>forall&lt;X&gt; T</c>.</summary>
    Universals = 1 << 5,

    /// <summary><c>A &amp; B</c> and <c>null</c> wherever a type may stand, and any reference types as bounds.</summary>
    FirstClassTypes = 1 << 6,

    /// <summary><c>A | B</c> and parentheses, in a query.</summary>
    Unions = 1 << 7,

    /// <summary>An argument for a variant parameter is read as a wildcard (Tate 10.1).</summary>
    VarianceAsWildcards = 1 << 8,
}

/// <summary>Which language a file is in.</summary>
internal sealed record LanguageOptions(
    int Release = LanguageOptions.LatestRelease, SyntaxExtensions Extensions = SyntaxExtensions.None, bool EnablePreview = false)
{
    public const int EarliestRelease = 8;
    public const int LatestRelease = 25;

    public bool Allows(SyntaxExtensions extension) => (Extensions & extension) != 0;
}
