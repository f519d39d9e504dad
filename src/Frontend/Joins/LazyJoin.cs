using Tame.Frontend.Relations;

namespace Tame.Frontend.Joins;

/// <summary>
/// The join of some types as a lazy existential type that is still closed (Tate 6.1). Each capture opens it afresh. To code that
/// does not capture, it is a variable between its parts and their lub, which is sound wherever it stands.
/// </summary>
internal sealed class LazyJoin : CapturedVariable
{
    private LazyJoin(TypeContext types, JavaType[] parts, JavaType lub)
        : base(types.Store.Wildcard(types.Store.Union(parts), null))
    {
        Parts = parts;
        Bounds = new Bounds(lub, Wildcard.Upper);
    }

    public JavaType[] Parts { get; }

    /// <summary>The least type above all the parts. It is an ordinary type unless lub would lose something.</summary>
    public static JavaType Of(TypeContext types, ReadOnlySpan<JavaType> all)
    {
        var parts = new List<JavaType>();
        foreach (JavaType type in all)
        {
            if (type.Kind == TypeKind.Error)
                return type;
            foreach (JavaType part in type is LazyJoin nested ? nested.Parts : [type])
            {
                if (types.MakeRoom(parts, part, static (types, a, b) => types.IsSubtype(b, a)))
                    parts.Add(part);
            }
        }
        if (parts is [var only])
            return only;
        JavaType lub = LeastUpperBound.Of(types, [.. parts]);
        bool isExact = !lub.Has(TypeTraits.Wildcard) && parts.TrueForAll(part => part is ClassType { HasWildcardArguments: false });
        return isExact ? lub : new LazyJoin(types, [.. parts], lub);
    }

    /// <summary>The type of one value of the join: its body, with a fresh variable wherever the parts differ.</summary>
    public JavaType Open(TypeContext types) => new Branches(types).Open(Parts);
}
