using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>
/// Questions about how a statement completes (JLS 14.22). They report nothing, and need no annotations: in a statement that has not
/// been checked, only the literals <c>true</c> and <c>false</c> count as constants.
/// </summary>
internal static class Completion
{
    public static bool CanCompleteNormally(Statement statement)
    {
        // Each link of a chain of else-ifs asks about the rest, so stop at the first branch that decides.
        for (; statement is IfStatement { Else: { } rest } choice; statement = rest)
        {
            if (CanCompleteNormally(choice.Then))
                return true;
        }
        return new Reachability(null).CanCompleteNormally([statement]);
    }

    /// <summary>
    /// JLS 6.3.2: whether a reachable <c>break</c> has the loop or labeled statement as its target. As in javac 25, one that goes
    /// further out does not count: it skips the statements that the pattern variable would be in scope for.
    /// </summary>
    public static bool BreaksOutOf(Statement loopOrLabeled) => loopOrLabeled switch
    {
        WhileStatement loop => Breaks(loop.Body, null),
        DoStatement loop => Breaks(loop.Body, null),
        ForStatement loop => Breaks(loop.Body, null),
        ForEachStatement loop => Breaks(loop.Body, null),
        LabeledStatement labeled => Breaks(labeled.Body, labeled.Label.Name),
        _ => false,
    };

    /// <summary>The value of a constant condition, else null.</summary>
    public static bool? ConstantOf(Expression condition) =>
        (condition.Constant ?? (condition.WithoutParentheses() as Literal)?.Value) as bool?;

    /// <summary>
    /// Whether control cannot pass a switch statement by: it has a default, or is one that must be exhaustive (JLS 14.11.2).
    /// </summary>
    public static bool AlwaysMatches(SwitchBlock block) =>
        block.IsExhaustive || block.HasLabel(static label => label is DefaultLabel or Pattern or Literal { Value: null });

    private static bool Breaks(Statement body, Name? label) => new Reachability(null).HasBreak(body, label);
}
