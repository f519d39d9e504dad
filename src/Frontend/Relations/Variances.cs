namespace Tame.Frontend.Relations;

/// <summary>The lattice of variances, with invariance at the bottom and bivariance at the top (VarJ, Figures 1 and 2).</summary>
internal static class Variances
{
    // The enum's values are sets of two bits: one allows a supertype for the argument, the other a subtype.
    public static Variance Meet(this Variance a, Variance b) => (Variance)((int)a & (int)b);

    public static Variance Join(this Variance a, Variance b) => (Variance)((int)a | (int)b);

    public static bool IsAtMost(this Variance a, Variance b) => a.Meet(b) == a;

    /// <summary>The operator ⊗: the variance of an <paramref name="inner"/> occurrence at an <paramref name="outer"/> position.</summary>
    public static Variance Transform(this Variance outer, Variance inner) => (outer, inner) switch
    {
        (Variance.Bivariant, _) or (_, Variance.Bivariant) => Variance.Bivariant,
        (Variance.Invariant, _) or (_, Variance.Invariant) => Variance.Invariant,
        _ => outer == inner ? Variance.Covariant : Variance.Contravariant,
    };

    public static string Word(this Variance variance) => variance switch
    {
        Variance.Covariant => "covariant",
        Variance.Contravariant => "contravariant",
        Variance.Bivariant => "bivariant",
        _ => "invariant",
    };

    public static Variance DeclaredVariance(this TypeContext types, ClassSymbol symbol, int index) =>
        types.Classes.Outline(symbol).Variances is { } variances && index < variances.Length ? variances[index] : Variance.Invariant;
}
