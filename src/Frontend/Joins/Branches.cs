using Tame.Frontend.Relations;

namespace Tame.Frontend.Joins;

/// <summary>One opening of a lazy join: the anti-unification of its parts, and the assignment θ of each branch (Tate 6.1).</summary>
internal sealed class Branches(TypeContext types)
{
    // By the hash of what equivalent alternatives have in common, because a join that grows can make thousands.
    private readonly Dictionary<ulong, List<LazyVariable>> variables = [];

    public JavaType Open(JavaType[] parts)
    {
        JavaType body = CommonSupertypes(Array.ConvertAll(parts, Opened));
        if (Array.TrueForAll(parts, part => part is ClassType))
            return body;
        // The join of a variable with another type keeps them as alternatives: the paper's specialized union type.
        return new LazyVariable(types, this, parts) { Bounds = new Bounds(body) };
    }

    /// <summary>The type with each variable replaced by what it stands for in one branch.</summary>
    public JavaType In(int branch, JavaType type) => types.Store.Rewrite(type, new Assignment(this, branch));

    /// <summary>
    /// A bound that all values of a variable share, so that it cannot open a wildcard: each value hides its own type there.
    /// </summary>
    public JavaType UpperBoundOf(JavaType[] alternatives) => Array.Exists(alternatives, HidesTypes)
        ? LeastUpperBound.Of(types, alternatives)
        : CommonSupertypes(alternatives);

    private bool HidesTypes(JavaType type) => type switch
    {
        LazyJoin or QuantifiedType or ClassType { HasWildcardArguments: true } => true,
        TypeVariable => Array.Exists(types.ClassBounds(type), bound => bound.HasWildcardArguments || bound.Has(TypeTraits.Captured)),
        IntersectionType intersection => Array.Exists(intersection.Parts, HidesTypes),
        _ => false,
    };

    private JavaType Opened(JavaType part) => part is ClassType || types.ElementType(part) is not null
        ? types.Capture(part)
        : types.Store.Intersection([.. types.ClassBounds(part).Select(types.Capture)]);

    private JavaType CommonSupertypes(JavaType[] parts)
    {
        if (Array.TrueForAll(parts, part => types.ElementType(part) is not null))
            return LeastUpperBound.Of(types, parts);
        List<ClassSymbol> classes = LeastUpperBound.MinimalCommonClasses(types, parts);
        return types.Store.Intersection([.. classes.Select(common => CommonSupertype(common, parts))]);
    }

    private ClassType CommonSupertype(ClassSymbol common, JavaType[] parts) =>
        Generalize(Array.ConvertAll(parts, part => types.AsSuper(part, common) ?? common.RawType)) ?? common.RawType;

    /// <summary>The least general type of which each of the types is an instance (Plotkin, Reynolds).</summary>
    private JavaType AntiUnify(JavaType[] all)
    {
        if (AreEqual(all))
            return all[0];
        if (Array.TrueForAll(all, type => type is ClassType) && Generalize([.. all.Cast<ClassType>()]) is { } generalized)
            return generalized;
        if (Array.TrueForAll(all, type => type is ArrayType { Element.IsPrimitive: false }))
            return types.Store.Array(AntiUnify([.. all.Select(type => ((ArrayType)type).Element)]));
        ulong hash = 0;
        foreach (JavaType type in all)
            hash = StableHash.Mix(hash, type.Has(TypeTraits.Wildcard | TypeTraits.Index) ? 0 : type.Hash);
        if (!variables.TryGetValue(hash, out List<LazyVariable>? alike))
            variables[hash] = alike = [];
        LazyVariable? known = alike.Find(variable => variable.Alternatives.Zip(all).All(pair => AreEqual([pair.First, pair.Second])));
        if (known is null)
            alike.Add(known = new LazyVariable(types, this, all));
        return known;
    }

    /// <summary>
    /// Null unless the types have one class and the same wildcards: no variable may stand in a wildcard's bound (Tate 10.2).
    /// </summary>
    private ClassType? Generalize(ClassType[] all)
    {
        ClassType first = all[0];
        if (Array.Exists(all, type => type.Class != first.Class || type.Arguments.Length != first.Arguments.Length))
            return null;
        JavaType[][] columns = [.. first.Arguments.Select((_, index) => Array.ConvertAll(all, type => type.Arguments[index]))];
        if (Array.Exists(columns, column => Array.Exists(column, argument => argument is WildcardType) && !AreEqual(column)))
            return null;
        ClassType[] outers = [.. all.Select(type => type.Outer).OfType<ClassType>()];
        ClassType? outer = outers.Length == all.Length ? Generalize(outers) : null;
        return outer is null && outers.Length > 0
            ? null
            : types.Store.Parameterized(first.Class, Array.ConvertAll(columns, AntiUnify), outer);
    }

    private bool AreEqual(JavaType[] all) => Array.TrueForAll(all, type => types.Rules.AreEqualArguments(types, type, all[0]));

    private readonly struct Assignment(Branches branches, int branch) : ITypeMapping
    {
        public TypeTraits Affects => TypeTraits.Captured;

        public JavaType Map(JavaType leaf, int quantifiers) =>
            leaf is LazyVariable variable && variable.Branches == branches ? variable.Alternatives[branch] : leaf;
    }
}
