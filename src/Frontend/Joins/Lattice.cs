using Tame.Frontend.Relations;

namespace Tame.Frontend.Joins;

/// <summary>Unions and intersections as first-class types (Smith 4.1.1), without the parts that others make redundant (4.1.9).</summary>
internal static class Lattice
{
    /// <summary>The join of the union-based system.</summary>
    public static JavaType UnionOf(this TypeContext types, ReadOnlySpan<JavaType> parts) =>
        types.Store.Union([.. types.Essential(parts, TypeKind.Union)]);

    /// <summary>Unlike glb it always exists, though null may be its only value. Interfaces come last, for the sake of erasure.</summary>
    public static JavaType IntersectionOf(this TypeContext types, params ReadOnlySpan<JavaType> parts)
    {
        List<JavaType> kept = types.Essential(parts, TypeKind.Intersection);
        return kept.Count == 1 ? kept[0] : types.Store.Intersection([.. kept.OrderBy(types.IsInterface)]);
    }

    private static List<JavaType> Essential(this TypeContext types, ReadOnlySpan<JavaType> parts, TypeKind kind)
    {
        var kept = new List<JavaType>(parts.Length);
        foreach (JavaType part in parts)
        {
            if (part.Kind == TypeKind.Error)
                return [part];
            // A compound that comes first has been simplified already, and may be large.
            if (kept.Count == 0 && part.Kind == kind)
                kept.AddRange(((CompoundType)part).Parts);
            else
                Array.ForEach(part.Kind == kind ? ((CompoundType)part).Parts : [part], leaf => types.Add(kept, leaf, kind));
        }
        return kept;
    }

    private static void Add(this TypeContext types, List<JavaType> kept, JavaType part, TypeKind kind)
    {
        if (kept.Exists(other => types.Absorbs(other, part, kind)))
            return;
        kept.RemoveAll(other => types.Absorbs(part, other, kind));
        kept.Add(part);
    }

    private static bool Absorbs(this TypeContext types, JavaType part, JavaType other, TypeKind kind) =>
        part.IsProper && other.IsProper && part.IsClosed() && other.IsClosed()
        && (kind == TypeKind.Union ? types.IsSubtype(other, part) : types.IsSubtype(part, other));
}
