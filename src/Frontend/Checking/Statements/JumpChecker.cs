using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>
/// <c>break</c>, <c>continue</c>, <c>return</c> and <c>yield</c>, and the labels that they name (JLS 14.7, 14.15 to 14.17, 14.21).
/// </summary>
internal sealed class JumpChecker(BodyChecker body) : BodyPart(body)
{
    private List<(Node Node, List<Argument>? Results)> Targets => Body.Frame.Targets;

    public void Check(Statement jump, Scope scope)
    {
        switch (jump)
        {
            case ReturnStatement exit:
                CheckReturn(exit, scope);
                break;
            case BreakStatement exit:
                exit.Target = TargetOf(exit, "break", exit.Label);
                break;
            case ContinueStatement next:
                next.Target = LoopOf(next, TargetOf(next, "continue", next.Label));
                break;
            case YieldStatement result:
                CheckYield(result, scope);
                break;
        }
    }

    public void CheckLabel(LabeledStatement labeled)
    {
        if (Targets.Exists(target => target.Node is LabeledStatement outer && outer.Label.Name == labeled.Label.Name))
            Bag.Report(StatementCodes.InvalidJump, labeled.Label, $"the label {labeled.Label.Name} is already in use");
    }

    private static bool IsLoop(Node node) => node is WhileStatement or DoStatement or ForStatement or ForEachStatement;

    private Statement? TargetOf(Statement jump, string keyword, Identifier? label)
    {
        bool leavesExpression = false;
        for (int i = Targets.Count - 1; i >= 0; i--)
        {
            Node target = Targets[i].Node;
            leavesExpression |= target is SwitchExpression;
            bool matches = label is { } named
                ? target is LabeledStatement labeled && labeled.Label.Name == named.Name
                : IsLoop(target) || (target is SwitchStatement && jump is BreakStatement);
            if (matches && !leavesExpression)
                return (Statement)target;
        }
        string fault = leavesExpression ? "cannot leave a switch expression"
            : label is { } missing ? $"names {missing.Name}, which labels no enclosing statement"
            : jump is BreakStatement ? "must be inside a loop or a switch" : "must be inside a loop";
        Bag.Report(StatementCodes.InvalidJump, jump, $"{keyword} {fault}");
        return null;
    }

    private Statement? LoopOf(ContinueStatement jump, Statement? target)
    {
        // The JLS wants the label directly on the loop, and so does javac.
        if (target is LabeledStatement labeled && !IsLoop(target = labeled.Body))
        {
            Bag.Report(StatementCodes.InvalidJump, jump, $"continue names {labeled.Label.Name}, which does not label a loop");
            return null;
        }
        return target;
    }

    private void CheckYield(YieldStatement statement, Scope scope)
    {
        Argument value = Body.Expressions.Prepare(statement.Value, scope);
        if (Targets.FindLast(target => target.Node is SwitchExpression) is (SwitchExpression expression, { } results))
        {
            statement.Target = expression;
            results.Add(value);
            return;
        }
        Bag.Report(StatementCodes.InvalidJump, statement, "yield must be inside a switch expression");
        value.Abandon();
    }

    private void CheckReturn(ReturnStatement statement, Scope scope)
    {
        BodyFrame frame = Body.Frame;
        string? fault = frame is { ReturnType: null, Results: null } ? "an initializer"
            : Targets.Count > 0 && Targets.Exists(static target => target.Node is SwitchExpression) ? "a switch expression"
            : frame.Results is not null ? null
            : frame.Member.Constructor is { IsCompactConstructor: true } ? "a compact constructor"
            : frame.AwaitedCall is not null ? "a constructor before its this(...) or super(...)"
            : null;
        if (fault is not null)
            Bag.Report(StatementCodes.InvalidJump, statement, $"return cannot leave {fault}");
        if (statement.Value is not { } value)
        {
            if (fault is null && frame.ReturnType is { IsVoid: false, IsErroneous: false } required)
                Bag.Report(StatementCodes.InvalidReturn, statement, $"expected a value of type {required} to return");
        }
        else if (fault is null && frame.Results is { } results)
        {
            Argument result = Body.Expressions.Prepare(value, scope);
            results.Add(
                result.StandaloneType is { IsVoid: true } ? new StandaloneArgument(value, Body.Expressions.RefuseVoid(value)) : result);
        }
        else if (fault is null && frame.ReturnType is { IsVoid: false } required)
        {
            Body.Expressions.CheckAssignable(value, scope, required);
        }
        else
        {
            if (fault is null)
                Bag.Report(
                    StatementCodes.InvalidReturn, value,
                    $"a {(frame.Member.Constructor is null ? "void method" : "constructor")} cannot return a value");
            Body.Expressions.CheckAssignable(value, scope, ErrorType.Instance);
        }
    }
}
