using Tame.Frontend.Joins;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>Replaces a lazy type by a plain existential with the constraints that the check relied on (Tate 6.3).</summary>
internal static class LazyRemoval
{
    public static JavaType Of(TypeContext types, JavaType type)
    {
        if (!IsLazy(type))
            return type;
        if (type is LazyJoin join)
            return OfJoin(types, join);
        // No existential has a variable for its body, so one is known by what it is below.
        if (type is LazyVariable variable)
            type = types.Glb([variable.Bounds.Upper, .. variable.ProvedAbove.Where(above => above is ClassType)]) ?? variable.Bounds.Upper;
        type = types.Store.Rewrite(type, new Joined(types));
        LazyVariable[] bound = Quantifiable(types, type);
        JavaType body = new Projection(types, other => !bound.Contains(other) && IsLazy(other)).Upward(type);
        JavaType existential = Quantifiers.Close(types, Quantifier.Exists, bound, bound.Select(one => UsedBounds(types, one, bound)), body);
        return new CanonicalForms(types).Of(existential);
    }

    // Nothing has used a join that was only asked for, so it is given the bounds that a use of its members would rely on.
    private static JavaType OfJoin(TypeContext types, LazyJoin join)
    {
        JavaType opened = join.Open(types);
        foreach (LazyVariable variable in Quantifiable(types, opened))
            types.Classes.Bounds(variable);
        return Of(types, opened);
    }

    private static bool IsLazy(JavaType? type) => type.Mentions(
        TypeTraits.Captured,
        0,
        static (part, _) => part is CapturedVariable one && (HasLazyPart(one) || HasLazyPart(one.Owner) || IsLazy(one.Wildcard)));

    private static bool HasLazyPart(JavaType? type) =>
        type.Mentions(TypeTraits.Captured, 0, static (part, _) => part is LazyJoin or LazyVariable);

    /// <summary>The lazy variables that occur in a class type, and never inside a wildcard's bound (section 10.2).</summary>
    private static LazyVariable[] Quantifiable(TypeContext types, JavaType type) =>
    [
        .. from location in types.LocationsIn(Array.TrueForAll(Quantifiers.PartsOf(type), part => part is ClassType) ? type : null)
           where location.Part is LazyVariable && !ExistentialRestrictions.IsInBound(type, location.Part)
           group location by (LazyVariable)location.Part into uses
           select uses.Key,
    ];

    private static Bounds UsedBounds(TypeContext types, LazyVariable variable, LazyVariable[] bound)
    {
        var others = new Projection(types, other => other is CapturedVariable && !bound.Contains(other));
        JavaType[] uppers =
        [
            .. variable.ProvedAbove.ToArray().SelectMany(above => Quantifiers.PartsOf(others.Upward(above)))
                .Where(above => above is not UnionType && ExistentialRestrictions.AllowsUpperBound(types, above, bound)),
            ClassType.Object,
        ];
        JavaType[] lowers = [.. variable.ProvedBelow.Where(below => !below.Has(TypeTraits.Captured) && below is not NullType)];
        JavaType? widest = Array.Find(lowers, one => Array.TrueForAll(lowers, lower => types.IsSubtype(lower, one)));
        return new Bounds(types.Glb(uppers) ?? types.Store.Intersection(uppers), widest ?? lowers.FirstOrDefault());
    }

    private readonly struct Joined(TypeContext types) : ITypeMapping
    {
        public TypeTraits Affects => TypeTraits.Captured;

        public JavaType Map(JavaType leaf, int quantifiers) => leaf is LazyJoin join ? OfJoin(types, join) : leaf;
    }
}
