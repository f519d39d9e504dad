using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>
/// What the order of cases with patterns forbids: dominated labels and falling into a pattern's scope (JLS 14.11.1, 14.30.3).
/// </summary>
internal sealed class CaseOrder(TypeContext types, DiagnosticBag bag)
{
    /// <summary>Whether a case's labels match whatever its guard says.</summary>
    public static bool IsUnguarded(SwitchCase @case) => @case.Guard is null || Completion.ConstantOf(@case.Guard) == true;

    public void Check(SwitchBlock block)
    {
        if (!block.HasLabel(IsPatternOrNull))
            return;
        CheckDominance(block);
        CheckFallThrough(block.Cases);
    }

    private static bool IsPatternOrNull(Node label) => label is Pattern or Literal { Value: null };

    private static bool HasBindings(Node label) => label switch
    {
        TypePattern pattern => pattern.Variable.Name.Name != KnownNames.Underscore,
        RecordPattern pattern => Array.Exists(pattern.Components, HasBindings),
        _ => false,
    };

    private void CheckDominance(SwitchBlock block)
    {
        List<Pattern> above = [];
        SwitchCase? defaultCase = null;
        foreach (SwitchCase @case in block.Cases)
        {
            int first = above.Count;
            foreach (Node label in @case.Labels)
            {
                if (defaultCase is not null && (IsPatternOrNull(label) || defaultCase.Labels.Length > 1))
                {
                    bag.Report(FlowCodes.DominatedLabel, label, "this case can never be chosen after 'default'; move it up");
                }
                else if (above.Find(pattern => Dominates(pattern, label)) is { } earlier)
                {
                    bag.Report(FlowCodes.DominatedLabel, label,
                        $"this case can never be chosen: the {earlier.Type} pattern above matches all that it does");
                }
                if (label is DefaultLabel)
                    defaultCase = @case;
                else if (label is Pattern pattern)
                    above.Add(pattern);
            }
            // The patterns of one case share its guard, so they dominate one another, but no later case.
            if (!IsUnguarded(@case))
                above.RemoveRange(first, above.Count - first);
        }
    }

    private bool Dominates(Pattern earlier, Node label) => (earlier, label) switch
    {
        (RecordPattern outer, RecordPattern inner) => Covers(outer, inner.Type) && outer.Components.Length == inner.Components.Length
            && outer.Components.Zip(inner.Components).All(pair => Dominates(pair.First, pair.Second)),
        (RecordPattern, _) or (_, Literal { Value: null }) => false,
        (_, Pattern pattern) => Covers(earlier, pattern.Type),
        (_, Expression constant) => Covers(earlier, constant.Type),
        _ => false,
    };

    private bool Covers(Pattern pattern, JavaType? type) =>
        pattern.Type is { } tested && type is not null && !types.IsIncomplete(tested) && !types.IsIncomplete(type)
        && types.IsSubtype(types.Erase(type.Boxed()), types.Erase(tested.Boxed()));

    private void CheckFallThrough(SwitchCase[] cases)
    {
        int lastWithStatements = Array.FindLastIndex(cases, static @case => @case.Body.Length != 0);
        var reachability = new Reachability(null);
        for (int i = 0; i < cases.Length; i++)
        {
            SwitchCase @case = cases[i];
            if (!Array.Exists(@case.Labels, HasBindings))
                continue;
            if (@case.Body.Length != 0 && i > 0 && !cases[i - 1].IsRule && reachability.CanCompleteNormally(cases[i - 1].Body))
            {
                bag.Report(FlowCodes.PatternFallThrough, @case.Labels[0],
                    "the case above falls through to this pattern, leaving its variables unset");
            }
            else if (@case.Body.Length == 0 && i < lastWithStatements)
            {
                bag.Report(FlowCodes.PatternFallThrough, @case.Labels[0],
                    "a pattern with variables cannot share its statements with the next case");
            }
        }
    }
}
