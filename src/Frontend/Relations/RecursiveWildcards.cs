namespace Tame.Frontend.Relations;

/// <summary>Wildcards whose upper bounds refer back to them, as in <c>?1 extends Comparable&lt;?1&gt;</c> (Smith 5.1).</summary>
internal static class RecursiveWildcards
{
    /// <summary>The wildcard's upper bound, with the wildcard put for each reference to it: Smith's <i>unroll</i> (5.1.3).</summary>
    public static JavaType Unrolled(this TypeContext types, WildcardType wildcard) =>
        wildcard.Upper is { } upper ? types.Unroll(upper, wildcard, 0) : ClassType.Object;

    /// <summary>Whether no reference in the type points to a wildcard outside it (Smith 5.1.2).</summary>
    public static bool IsClosed(this JavaType? type, int enclosing = 0) => WildcardType.Reach(type) <= enclosing;

    /// <summary>
    /// Whether two variables capture the same wildcard for the same parameter: Smith's <i>source</i> (5.1.3). The other arguments
    /// must agree too, since the parameter's bounds may mention them.
    /// </summary>
    public static bool HaveSameSource(JavaType a, JavaType b)
    {
        if (a is not CapturedVariable { Owner: ClassType first } || b is not CapturedVariable { Owner: ClassType second }
            || first.Class != second.Class
            || Array.IndexOf(first.Arguments, a) != Array.IndexOf(second.Arguments, b))
        {
            return false;
        }
        return first.Arguments.Zip(second.Arguments)
            .All(pair => TypeEquality.Identical(Uncaptured(pair.First, first), Uncaptured(pair.Second, second)));
    }

    /// <summary>The variables that capture made when it turned <paramref name="type"/> into <paramref name="captured"/>.</summary>
    public static IEnumerable<TypeVariable> FreshVariables(ClassType? type, ClassType? captured)
    {
        for (; type is not null && captured is not null; (type, captured) = (type.Outer, captured.Outer))
        {
            for (int i = 0; i < type.Arguments.Length; i++)
            {
                if (type.Arguments[i] is WildcardType && captured.Arguments[i] is CapturedVariable fresh)
                    yield return fresh;
            }
        }
    }

    private static JavaType Uncaptured(JavaType argument, ClassType owner) =>
        argument is CapturedVariable captured && captured.Owner == owner ? captured.Wildcard : argument;

    // The wildcard is closed, so its own references need no shifting where it lands.
    private static JavaType Unroll(this TypeContext types, JavaType type, WildcardType wildcard, int depth)
    {
        if (type.IsClosed(depth))
            return type;
        // A proof may unroll a large join at each step. It will notice an overrun at the next.
        types.Subtyping.Spend(1);
        TypeStore store = types.Store;
        return type switch
        {
            WildcardReference reference => reference.Depth == depth ? wildcard : WildcardType.Unbounded,
            WildcardType { Upper: { } upper } inner => store.Wildcard(types.Unroll(upper, wildcard, depth + 1), inner.Lower),
            ClassType generic => store.Parameterized(
                generic.Class,
                types.Unroll(generic.Arguments, wildcard, depth),
                generic.Outer is { } outer ? (ClassType)types.Unroll(outer, wildcard, depth) : null),
            ArrayType array => store.Array(types.Unroll(array.Element, wildcard, depth)),
            IntersectionType all => store.Intersection(types.Unroll(all.Parts, wildcard, depth)),
            UnionType any => store.Union(types.Unroll(any.Parts, wildcard, depth)),
            _ => type,
        };
    }

    private static JavaType[] Unroll(this TypeContext types, JavaType[] all, WildcardType wildcard, int depth) =>
        Array.ConvertAll(all, type => types.Unroll(type, wildcard, depth));
}
