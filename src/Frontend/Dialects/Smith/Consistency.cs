using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>Smith 4.1.9: a variable's lower bound is below its upper bound.</summary>
internal static class Consistency
{
    /// <summary>
    /// Variables can vouch for each other: in <c>&lt;A extends B super String, B extends Integer super A&gt;</c> each lower bound
    /// is below its upper bound, and yet every String would be an Integer. So the bounds of the bounds are compared too.
    /// </summary>
    public static bool Holds(TypeContext types, Bounds bounds) =>
        bounds.Lower is not { } least
        || Closure(types, least, isUpward: false).TrueForAll(
            lower => Closure(types, bounds.Upper, isUpward: true).TrueForAll(upper => types.IsSubtype(lower, upper)));

    private static List<JavaType> Closure(TypeContext types, JavaType bound, bool isUpward)
    {
        List<JavaType> found = [bound];
        for (int i = 0; i < found.Count; i++)
        {
            JavaType?[] next = found[i] switch
            {
                TypeVariable variable => [isUpward ? types.Classes.Bounds(variable).Upper : types.Classes.Bounds(variable).Lower],
                CompoundType compound when compound is IntersectionType == isUpward => [.. compound.Parts],
                _ => [],
            };
            found.AddRange([.. next.OfType<JavaType>().Except(found)]);
        }
        return found;
    }
}
