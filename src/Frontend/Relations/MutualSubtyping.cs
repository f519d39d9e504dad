namespace Tame.Frontend.Relations;

/// <summary>Equality of type arguments as mutual subtyping (Smith 4.1.7; VarJ section 3), for the dialects that choose it.</summary>
internal static class MutualSubtyping
{
    /// <summary>
    /// Two proofs at each level of nesting would be exponential, and would give an unknown two bounds where an equation says more.
    /// So the types are compared part by part wherever that comes to the same. No failed attempt leaves a bound on an unknown.
    /// </summary>
    public static bool AreEquivalent(this TypeContext types, JavaType a, JavaType b)
    {
        if (TypeEquality.Identical(a, b))
            return true;
        return (a, b) switch
        {
            (Unknown or PrimitiveType or WildcardType, _) or (_, Unknown or PrimitiveType or WildcardType) => types.IsSameType(a, b),
            (ArrayType x, ArrayType y) => types.AreEquivalent(x.Element, y.Element),
            (ClassType x, ClassType y) when x.Class != y.Class || types.AreComparedByParts(x, y) => types.IsSameType(x, y),
            _ => types.Subtyping.IsSubtypeWithoutCapture(a, b) && types.Subtyping.IsSubtypeWithoutCapture(b, a),
        };
    }

    private static bool AreComparedByParts(this TypeContext types, ClassType a, ClassType b)
    {
        if (a.Arguments.Length != b.Arguments.Length || (a.Outer is null) != (b.Outer is null))
            return true;
        if (types.Classes.Outline(a.Class).Variances is not null)
            return false;
        for (int i = 0; i < a.Arguments.Length; i++)
        {
            if (!AreComparedByParts(a.Arguments[i], b.Arguments[i]))
                return false;
        }
        return a.Outer is not { } x || b.Outer is not { } y || types.AreComparedByParts(x, y);
    }

    // Implicit bounds can make different wildcards equivalent. Around an unknown, equal bounds are the solution worth having.
    private static bool AreComparedByParts(JavaType a, JavaType b) => (a, b) switch
    {
        (WildcardType x, WildcardType y) =>
            TypeEquality.Identical(x, y) || (!(x.IsProper && y.IsProper) && (x.Lower is null) == (y.Lower is null)),
        _ => a is not WildcardType && b is not WildcardType,
    };
}
