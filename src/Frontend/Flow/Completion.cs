using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>
/// Questions about how a statement completes (JLS 14.22). They report nothing, and need no annotations: in a statement that has not
/// been checked, only the literals <c>true</c> and <c>false</c> count as constants.
/// </summary>
internal static class Completion
{
    public static bool CanCompleteNormally(Statement statement) => new Reachability(null).CanCompleteNormally([statement]);

    /// <summary>JLS 6.3.2: whether a reachable <c>break</c> in the body of a loop or labeled statement leaves that body.</summary>
    public static bool BreaksOutOf(Statement loopOrLabeled) => new Reachability(null).BreaksOutOf(loopOrLabeled switch
    {
        WhileStatement loop => loop.Body,
        DoStatement loop => loop.Body,
        ForStatement loop => loop.Body,
        ForEachStatement loop => loop.Body,
        LabeledStatement labeled => labeled.Body,
        _ => loopOrLabeled,
    });

    /// <summary>The value of a constant condition, else null.</summary>
    public static bool? ConstantOf(Expression condition) => (condition.Constant ?? (condition.WithoutParentheses() as Literal)?.Value) as bool?;

    /// <summary>Whether control cannot pass a switch statement by: it has a default, or is one that must be exhaustive (JLS 14.11.2).</summary>
    public static bool AlwaysMatches(SwitchBlock block) =>
        block.IsExhaustive || Array.Exists(block.Cases, static @case =>
            Array.Exists(@case.Labels, static label => label is DefaultLabel or Pattern or Literal { Value: null }));
}
