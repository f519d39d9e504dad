namespace Tame.Frontend.Relations;

/// <summary>
/// The restrictions under which every subtyping proof is finite (Tate 4.4, 10.1, 10.3). They cap how often a proof can swap its
/// subtype and its supertype. Each test gives the part of the type that breaks the restriction, or null.
/// </summary>
internal static class TerminationRestrictions
{
    /// <summary>The inheritance restriction: no lower bound occurs in a direct supertype.</summary>
    public static JavaType? BreachInSupertype(this TypeContext types, ClassType supertype)
    {
        for (ClassType? level = supertype; level is not null; level = level.Outer)
        {
            foreach (JavaType argument in level.Arguments)
            {
                if (!IsPlain(argument) && types.FirstSwap(argument, Variance.Invariant) is { } breach)
                    return breach;
            }
        }
        return null;
    }

    /// <summary>
    /// The parameter restriction: in a type parameter's upper bound, only a type at a covariant location has a lower bound.
    /// </summary>
    public static JavaType? BreachInUpperBound(this TypeContext types, JavaType bound) =>
        IsPlain(bound) ? null : types.FirstSwap(bound, Variance.Covariant);

    /// <summary>A type parameter's lower bound has no explicitly bounded wildcard as an argument.</summary>
    public static JavaType? BreachInLowerBound(this TypeContext types, JavaType? bound) => bound switch
    {
        ClassType generic => Array.Exists(generic.Arguments, argument => argument is WildcardType { IsUnbounded: false })
            ? generic
            : types.BreachInLowerBound(generic.Outer),
        ArrayType array => types.BreachInLowerBound(array.Element),
        QuantifiedType quantified => Array.TrueForAll(quantified.Variables, bounds => bounds == Bounds.None)
            ? types.BreachInLowerBound(quantified.Body)
            : quantified,
        CompoundType compound => compound.Parts.Select(types.BreachInLowerBound).FirstOrDefault(breach => breach is not null),
        _ => null,
    };

    private static bool IsPlain(JavaType type) => type is ClassType { IsParameterized: false } or TypeVariable;

    private static JavaType? FirstSwap(this TypeContext types, JavaType type, Variance at) =>
        types.LocationsIn(type, at).Find(location => location.Variance != Variance.Covariant && types.Swaps(location.Part)).Part;

    private static bool Swaps(this TypeContext types, JavaType type) => type switch
    {
        ClassType generic => generic.Arguments.Index().Any(argument => argument.Item is WildcardType wildcard
            ? wildcard.Lower is not null
            : types.DeclaredVariance(generic.Class, argument.Index) == Variance.Contravariant),
        QuantifiedType quantified => Array.Exists(quantified.Variables, bounds => bounds.Lower is not null),
        _ => false,
    };
}
