using Tame.Frontend.Relations;

namespace Tame.Frontend.Inference;

/// <summary>
/// The second attempt of JLS 18.4, for variables that no existing type instantiates. The JLS makes a fresh type variable for each;
/// javac does so only where an upper bound mentions the group, as in <c>T extends Comparable&lt;T&gt;</c>, and so do we.
/// </summary>
internal static class FreshInstantiation
{
    public static bool ResolveAfresh(this BoundSet set, ReadOnlySpan<InferenceVariable> group)
    {
        var choices = new Dictionary<InferenceVariable, JavaType>();
        var fresh = new List<(CapturedVariable Variable, Bounds Bounds)>();
        foreach (InferenceVariable variable in group)
        {
            if (variable.Instantiation is null && !choices.ContainsKey(variable))
            {
                if (set.Choose(variable, fresh) is not { } choice)
                    return false;
                ShareWithEquals(variable, choice, choices);
            }
        }
        foreach ((InferenceVariable variable, JavaType choice) in choices)
        {
            if (variable is PendingCapture)
                set.SetInstantiation(variable, choice);
            else
                set.Add(variable, BoundKind.Equal, choice);
        }
        // Simplifying one variable's bounds may ask about another's.
        foreach ((CapturedVariable variable, Bounds bounds) in fresh)
            variable.Bounds = new Bounds(set.Instantiate(bounds.Upper), bounds.Lower is null ? null : set.Instantiate(bounds.Lower));
        foreach ((CapturedVariable variable, _) in fresh)
            variable.Bounds =
                variable.Bounds with { Upper = set.Types.Glb([variable.Bounds.Upper, ClassType.Object]) ?? variable.Bounds.Upper };
        return set.Incorporate();
    }

    private static JavaType? Choose(this BoundSet set, InferenceVariable variable, List<(CapturedVariable, Bounds)> fresh)
    {
        if (variable is PendingCapture capture)
        {
            var wildcard = (WildcardType)set.Instantiate(capture.Wildcard);
            fresh.Add((new CapturedVariable(wildcard.IsProper ? wildcard : WildcardType.Unbounded), capture.Range));
            return fresh[^1].Item1;
        }
        JavaType[] upper = [.. variable.Bounds.Where(bound => bound.Kind == BoundKind.Upper).Select(bound => set.Instantiate(bound.Type))];
        JavaType? glb = set.Types.Glb([.. upper.Where(bound => bound.IsProper), ClassType.Object]);
        if (glb is null || Array.TrueForAll(upper, bound => bound.IsProper))
            return glb;
        fresh.Add((new CapturedVariable(WildcardType.Unbounded, variable.Name), new Bounds(set.Types.Store.Intersection(upper))));
        return fresh[^1].Item1;
    }

    private static void ShareWithEquals(InferenceVariable variable, JavaType choice, Dictionary<InferenceVariable, JavaType> choices)
    {
        if (!choices.TryAdd(variable, choice))
            return;
        foreach (Bound bound in variable.Bounds)
        {
            if (bound is { Kind: BoundKind.Equal, Type: InferenceVariable { Instantiation: null } other and not PendingCapture })
                ShareWithEquals(other, choice, choices);
        }
    }
}
