using System.Runtime.InteropServices;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Inference;

/// <summary>
/// JLS 18.4. The JLS instantiates a group of interdependent variables all at once. javac accepts more, because it instantiates
/// those with the best evidence first and incorporates before it goes on; so do we.
/// </summary>
internal static class Resolution
{
    private enum Evidence
    {
        Equality,
        LowerBounds,
        UpperBounds,
    }

    public static bool Resolve(this BoundSet set, params ReadOnlySpan<InferenceVariable> variables)
    {
        List<InferenceVariable>? dependent = null;
        foreach (InferenceVariable variable in variables)
        {
            if (variable.Instantiation is not null)
                continue;
            if (!Dependencies.IsIndependent(variable))
                (dependent ??= []).Add(variable);
            else if (!set.ResolveGroup([variable]))
                return false;
        }
        return dependent is null || Dependencies.InOrder(dependent).TrueForAll(group => set.ResolveGroup(CollectionsMarshal.AsSpan(group)));
    }

    private static bool ResolveGroup(this BoundSet set, ReadOnlySpan<InferenceVariable> group)
    {
        int trial = set.BeginTrial();
        if (set.ResolveToBounds(group))
        {
            set.Keep();
            return true;
        }
        set.Undo(trial);
        Conflict? firstConflict = set.Conflict;
        bool isResolved = set.ResolveAfresh(group);
        set.Conflict = isResolved ? null : firstConflict ?? set.Conflict;
        return isResolved;
    }

    private static bool ResolveToBounds(this BoundSet set, ReadOnlySpan<InferenceVariable> group)
    {
        var chosen = new List<(InferenceVariable Variable, Bound Bound)>(group.Length);
        for (Evidence evidence = Evidence.Equality; evidence <= Evidence.UpperBounds; evidence++)
        {
            bool isAnyLeft = false;
            foreach (InferenceVariable variable in group)
            {
                if (variable.Instantiation is not null || variable is PendingCapture)
                    continue;
                isAnyLeft = true;
                if (set.Choose(variable, evidence) is { } choice)
                    chosen.Add((variable, choice));
                else if (evidence == Evidence.UpperBounds && set.Conflict is not null)
                    return false;
            }
            if (!isAnyLeft)
                break;
            if (chosen.Count == 0)
                continue;
            foreach ((InferenceVariable variable, Bound choice) in chosen)
            {
                set.Origin = choice.Origin;
                set.Add(variable, BoundKind.Equal, choice.Type);
            }
            if (!set.Incorporate())
                return false;
            chosen.Clear();
            evidence = Evidence.Equality - 1;
        }
        bool hasCaptures = false;
        foreach (InferenceVariable variable in group)
        {
            if (variable.Instantiation is null && variable is not PendingCapture)
                return false;
            hasCaptures |= variable.Instantiation is null;
        }
        return !hasCaptures || set.ResolveAfresh(group);
    }

    /// <summary>The candidate instantiation that the variable's proper bounds of one kind suggest, if it has any.</summary>
    private static Bound? Choose(this BoundSet set, InferenceVariable variable, Evidence evidence)
    {
        TypeContext types = set.Types;
        BoundKind kind =
            evidence switch { Evidence.Equality => BoundKind.Equal, Evidence.LowerBounds => BoundKind.Lower, _ => BoundKind.Upper };
        Bound[] proper = set.ProperBounds(variable, kind);
        if (kind != BoundKind.Upper)
        {
            if (proper.Length <= 1 || kind == BoundKind.Equal)
                return proper.Length == 0 ? null : proper[0];
            JavaType join = set.Rules.JoinLowerBounds(types, TypesOf(proper), variable.Parameter.Method, variable.Parameter.Index);
            return proper[0] with { Type = join };
        }
        set.Conflict = null;
        JavaType uncheckedException = KnownClasses.RuntimeException.RawType;
        if (variable.IsThrown && Array.TrueForAll(proper, bound => types.IsSubtype(uncheckedException, bound.Type)))
            return new Bound(kind, uncheckedException, new Origin(null, Origin.DeclaredBound));
        if (proper.Length == 0)
            return variable.IsUnbounded ? new Bound(kind, ClassType.Object, new Origin(null, Origin.DeclaredBound)) : null;
        if (types.Glb(TypesOf(proper)) is { } glb)
            return proper[0] with { Type = glb };
        set.Conflict = new Conflict(variable, proper[0], proper[^1]);
        return null;
    }

    private static Bound[] ProperBounds(this BoundSet set, InferenceVariable variable, BoundKind kind)
    {
        List<Bound>? proper = null;
        foreach (Bound bound in variable.Bounds)
        {
            if (bound.Kind == kind && set.Instantiate(bound.Type) is { IsProper: true } type)
                (proper ??= []).Add(bound with { Type = type });
        }
        return proper is null ? [] : [.. proper];
    }

    private static JavaType[] TypesOf(Bound[] bounds) => Array.ConvertAll(bounds, bound => bound.Type);
}
