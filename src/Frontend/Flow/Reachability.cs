using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>
/// Unreachable statements and normal completion (JLS 14.22) within one body. It never looks inside an expression, and matches jumps
/// to their targets by syntax alone.
/// </summary>
internal sealed class Reachability(DiagnosticBag? bag)
{
    /// <summary>The reachable breaks and continues whose targets have not ended yet.</summary>
    private readonly List<Statement> jumps = [];

    /// <summary>Where paths meet, the greater wins.</summary>
    private enum Reach : byte
    {
        No,

        /// <summary>Only through code already reported as unreachable, so that neither answer is a further error.</summary>
        AfterError,
        Yes,
    }

    public bool CanCompleteNormally(ReadOnlySpan<Statement> statements)
    {
        jumps.Clear();
        return Sequence(statements, Reach.Yes) == Reach.Yes;
    }

    public bool HasBreak(Statement body, Name? label)
    {
        CanCompleteNormally([body]);
        return TakeBreaks(0, label);
    }

    /// <summary>JLS 8.6, 8.7.</summary>
    public bool CannotCompleteNormally(Block body)
    {
        jumps.Clear();
        return After(body, Reach.Yes) == Reach.No;
    }

    private static Reach Max(Reach a, Reach b) => a > b ? a : b;

    private static Reach If(bool condition, Reach reach) => condition ? reach : Reach.No;

    /// <summary>Whether a <c>continue</c> is for the loop that has the labels. One with no label is for the innermost loop.</summary>
    private static bool Continues(ContinueStatement jump, LabeledStatement? labels)
    {
        if (jump.Label is not { } label)
            return true;
        for (; labels is not null; labels = labels.Body as LabeledStatement)
        {
            if (labels.Label.Name == label.Name)
                return true;
        }
        return false;
    }

    private Reach Sequence(ReadOnlySpan<Statement> statements, Reach reach)
    {
        foreach (Statement statement in statements)
            reach = After(statement, reach);
        return reach;
    }

    /// <summary><paramref name="labels"/> is the outermost of the labels that stand directly before the statement.</summary>
    private Reach After(Statement statement, Reach reach, LabeledStatement? labels = null)
    {
        if (reach == Reach.No)
        {
            if (bag is null)
                return Reach.No;
            bag.Report(FlowCodes.Unreachable, statement, "this statement can never be reached");
            reach = Reach.AfterError;
        }
        int mark = jumps.Count;
        switch (statement)
        {
            case ExpressionStatement or LocalVariableStatement:
                return reach;
            case Block block:
                return Sequence(block.Statements, reach);
            case IfStatement conditional:
                return AfterIf(conditional, reach);
            case ReturnStatement or ThrowStatement or YieldStatement:
                return Reach.No;
            case BreakStatement or ContinueStatement:
                jumps.Add(statement);
                return Reach.No;
            case WhileStatement loop:
                return AfterLoop(Completion.ConstantOf(loop.Condition), loop.Body, reach);
            case ForStatement loop:
                return AfterLoop(loop.Condition is null ? true : Completion.ConstantOf(loop.Condition), loop.Body, reach);
            case ForEachStatement loop:
                return AfterLoop(null, loop.Body, reach);
            case DoStatement loop:
                Reach condition = Max(After(loop.Body, reach), If(TakeContinues(mark, labels), reach));
                return Max(If(Completion.ConstantOf(loop.Condition) != true, condition), If(TakeBreaks(mark, null), reach));
            case LabeledStatement labeled:
                return Max(After(labeled.Body, reach, labels ?? labeled), If(TakeBreaks(mark, labeled.Label.Name), reach));
            case SwitchStatement choice:
                return Max(AfterCases(choice.Block, reach), If(TakeBreaks(mark, null), reach));
            case SynchronizedStatement synchronized:
                return After(synchronized.Body, reach);
            case TryStatement attempt:
                return AfterTry(attempt, reach);
            default:
                return reach;
        }
    }

    private Reach AfterIf(IfStatement first, Reach reach)
    {
        Reach after = Reach.No;
        Statement? rest = first;
        for (; rest is IfStatement link; rest = link.Else)
            after = Max(after, After(link.Then, reach));
        return Max(after, rest is null ? reach : After(rest, reach));
    }

    private Reach AfterLoop(bool? condition, Statement body, Reach reach)
    {
        int mark = jumps.Count;
        After(body, If(condition != false, reach));
        TakeContinues(mark, null);
        return If(TakeBreaks(mark, null) || condition != true, reach);
    }

    private Reach AfterCases(SwitchBlock block, Reach reach)
    {
        Reach after = If(!Completion.AlwaysMatches(block), reach);
        foreach (SwitchCase @case in block.Cases)
            after = Max(after, If(@case.IsRule || @case == block.Cases[^1], Sequence(@case.Body, reach)));
        return after;
    }

    private Reach AfterTry(TryStatement attempt, Reach reach)
    {
        int mark = jumps.Count;
        Reach after = After(attempt.Body, reach);
        foreach (CatchClause clause in attempt.Catches)
            after = Max(after, After(clause.Body, reach));
        int interrupted = jumps.Count - mark;
        if (attempt.Finally is null || After(attempt.Finally, reach) != Reach.No)
            return after;
        jumps.RemoveRange(mark, interrupted);
        return Reach.No;
    }

    private bool TakeBreaks(int mark, Name? label) =>
        Take(mark, label, static (jump, label) => jump is BreakStatement taken && taken.Label?.Name == label);

    private bool TakeContinues(int mark, LabeledStatement? labels) =>
        Take(mark, labels, static (jump, labels) => jump is ContinueStatement taken && Continues(taken, labels));

    private bool Take<T>(int mark, T target, Func<Statement, T, bool> reaches)
    {
        int kept = mark, count = jumps.Count;
        for (int i = mark; i < count; i++)
        {
            if (!reaches(jumps[i], target))
                jumps[kept++] = jumps[i];
        }
        jumps.RemoveRange(kept, count - kept);
        return kept < count;
    }
}
