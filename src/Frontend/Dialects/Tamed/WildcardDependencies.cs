using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>
/// Wildcard dependency (Tate 9.1). A wildcard for a type parameter has that parameter's bounds as its implicit constraints, and so
/// depends on the parameters for which those bounds have wildcards. It is implicitly infinite if that never ends.
/// </summary>
internal static class WildcardDependencies
{
    /// <summary>
    /// A chain of dependencies from the parameter whose last link repeats an earlier one; null if a wildcard for it is finite.
    /// </summary>
    public static List<ClassVariable>? EndlessChain(TypeContext types, ClassVariable parameter)
    {
        List<ClassVariable> chain = [];
        HashSet<ClassVariable> seen = [];
        var untried = new Stack<Queue<ClassVariable>>([new([parameter])]);
        while (untried.TryPeek(out Queue<ClassVariable>? next))
        {
            if (!next.TryDequeue(out ClassVariable? link))
            {
                untried.Pop();
                chain = chain[..Math.Max(0, chain.Count - 1)];
            }
            else if (seen.Add(link))
            {
                chain.Add(link);
                untried.Push(new(DependenciesOf(types, link)));
            }
            else if (chain.Contains(link))
            {
                return [.. chain, link];
            }
        }
        return null;
    }

    private static IEnumerable<ClassVariable> DependenciesOf(TypeContext types, ClassVariable parameter) =>
        from bound in new[] { types.Classes.Bounds(parameter).Upper, types.Classes.Bounds(parameter).Lower }
        from generic in types.LocationsIn(bound).Select(location => location.Part).OfType<ClassType>()
        from pair in generic.Arguments.Zip(types.Classes.Outline(generic.Class).TypeParameters)
        where pair.First is WildcardType
        select pair.Second;
}
