using Tame.Frontend.Relations;

namespace Tame.Frontend.Joins;

/// <summary>Unions and intersections as first-class types (Smith 4.1.1), without the parts that others make redundant (4.1.9).</summary>
internal static class Lattice
{
    /// <summary>The join of the union-based system.</summary>
    public static JavaType UnionOf(this TypeContext types, ReadOnlySpan<JavaType> parts) =>
        types.Store.Union([.. types.Essential(parts, TypeKind.Union, static (types, a, b) => types.IsSurelyBelow(b, a))]);

    /// <summary>Unlike glb it always exists, though null may be its only value. Interfaces come last, for the sake of erasure.</summary>
    public static JavaType IntersectionOf(this TypeContext types, params ReadOnlySpan<JavaType> parts)
    {
        List<JavaType> kept = types.Essential(parts, TypeKind.Intersection, IsSurelyBelow);
        return kept.Count == 1 ? kept[0] : types.Store.Intersection([.. kept.OrderBy(types.IsInterface)]);
    }

    private static List<JavaType> Essential(
        this TypeContext types, ReadOnlySpan<JavaType> parts, TypeKind kind, Func<TypeContext, JavaType, JavaType, bool> absorbs)
    {
        var kept = new List<JavaType>(parts.Length);
        foreach (JavaType part in parts)
        {
            if (part.Kind == TypeKind.Error)
                return [part];
            // A compound that comes first has been simplified already, and may be large.
            if (kept.Count == 0 && part.Kind == kind)
            {
                kept.AddRange(((CompoundType)part).Parts);
                continue;
            }
            foreach (JavaType leaf in part.Kind == kind ? ((CompoundType)part).Parts : [part])
            {
                if (types.MakeRoom(kept, leaf, absorbs))
                    kept.Add(leaf);
            }
        }
        return kept;
    }

    // Asking would constrain an unknown, and a reference means nothing outside its wildcard.
    private static bool IsSurelyBelow(this TypeContext types, JavaType sub, JavaType super) =>
        sub.IsProper && super.IsProper && sub.IsClosed() && super.IsClosed() && types.IsSubtype(sub, super);
}
