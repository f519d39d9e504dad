using System.Runtime.CompilerServices;
using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Flow;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Statements (JLS 14), and the scopes that they leave for those that follow (6.3.2).</summary>
internal sealed class StatementChecker(BodyChecker body) : BodyPart(body)
{
    public Scope CheckAll(ReadOnlySpan<Statement> statements, Scope scope)
    {
        foreach (Statement statement in statements)
        {
            scope = Check(statement, scope);
            Body.Targets.ReportUndecided(statement);
        }
        return scope;
    }

    /// <summary>Gives the scope of the statements after this one.</summary>
    public Scope Check(Statement statement, Scope scope)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (statement)
        {
            case ExpressionStatement expression:
                CheckDiscarded(expression.Expression, scope);
                break;
            case LocalVariableStatement declaration:
                foreach (VariableDeclarator variable in declaration.Variables)
                    scope = Body.Locals.Check(variable, LocalKind.Local, scope);
                break;
            case IfStatement choice:
                return CheckIf(choice, scope);
            case Block block:
                CheckAll(block.Statements, scope);
                break;
            case ReturnStatement or BreakStatement or ContinueStatement or YieldStatement:
                Body.Jumps.Check(statement, scope);
                break;
            case ThrowStatement thrown:
                Body.Targets.Check(thrown.Value, Body.Expressions.CheckValue(thrown.Value, scope), null, KnownClasses.Throwable.RawType);
                break;
            case ForStatement loop:
                return CheckFor(loop, scope);
            case ForEachStatement loop:
                CheckInside(loop, loop.Body, Body.Locals.CheckIterated(loop, scope));
                break;
            case WhileStatement loop:
                Outcomes outcomes = Body.Conditions.Check(loop.Condition, scope);
                CheckInside(loop, loop.Body, outcomes.WhenTrue);
                return After(loop, scope, outcomes.WhenFalse);
            case DoStatement loop:
                CheckInside(loop, loop.Body, scope);
                return After(loop, scope, Body.Conditions.Check(loop.Condition, scope).WhenFalse);
            case TryStatement attempt:
                Body.Tries.Check(attempt, scope);
                break;
            case SwitchStatement choice:
                Body.Switches.Check(choice, choice.Block, scope, null);
                break;
            case LabeledStatement labeled:
                Body.Jumps.CheckLabel(labeled);
                return After(labeled, scope, CheckInside(labeled, labeled.Body, scope));
            case SynchronizedStatement guarded:
                CheckSynchronized(guarded, scope);
                break;
            case AssertStatement assertion:
                Body.Conditions.Check(assertion.Condition, scope);
                if (assertion.Detail is { } detail)
                    Body.Expressions.CheckValue(detail, scope);
                break;
            case LocalClassStatement local:
                return Body.Context.Declarations.CheckLocalClass(local.Declaration, scope);
        }
        return scope;
    }

    // A loop or labeled statement introduces pattern variables unless a break could leave it without their having matched.
    private static Scope After(Statement statement, Scope before, Scope introduced) =>
        introduced == before || Completion.BreaksOutOf(statement) ? before : introduced;

    private void CheckDiscarded(Expression expression, Scope scope)
    {
        if (Body.Expressions.Check(expression, scope) == ClassType.Object && expression is MethodCall { Method: { } method }
            && CallChecker.IsSignaturePolymorphic(method))
            expression.Type = PrimitiveType.Void;
    }

    private Scope CheckInside(Statement target, Statement inner, Scope scope)
    {
        Body.Frame.Targets.Add((target, null));
        scope = Check(inner, scope);
        Body.Frame.Targets.RemoveAt(Body.Frame.Targets.Count - 1);
        return scope;
    }

    private Scope CheckIf(IfStatement choice, Scope scope)
    {
        Outcomes outcomes = Body.Conditions.Check(choice.Condition, scope);
        Check(choice.Then, outcomes.WhenTrue);
        if (choice.Else is not null)
            Check(choice.Else, outcomes.WhenFalse);
        if (outcomes.WhenTrue == scope && outcomes.WhenFalse == scope)
            return scope;
        bool thenCompletes = Completion.CanCompleteNormally(choice.Then);
        Scope introduced = thenCompletes ? outcomes.WhenTrue : outcomes.WhenFalse;
        return introduced == scope || thenCompletes == (choice.Else is null || Completion.CanCompleteNormally(choice.Else))
            ? scope
            : introduced;
    }

    private Scope CheckFor(ForStatement loop, Scope scope)
    {
        Scope inner = CheckAll(loop.Initializers, scope);
        Outcomes outcomes = loop.Condition is null ? new Outcomes(inner, inner) : Body.Conditions.Check(loop.Condition, inner);
        CheckInside(loop, loop.Body, outcomes.WhenTrue);
        foreach (Expression update in loop.Updates)
            CheckDiscarded(update, outcomes.WhenTrue);
        return After(loop, scope, outcomes.WhenFalse.Transplant(inner, scope));
    }

    private void CheckSynchronized(SynchronizedStatement guarded, Scope scope)
    {
        JavaType monitor = Body.Expressions.Check(guarded.Monitor, scope);
        if (monitor is PrimitiveType or NullType)
            Bag.Report(
                ExpressionCodes.IncompatibleTypes, guarded.Position, guarded.Monitor.Start, guarded.Monitor.End,
                $"expected an object to lock, found {monitor}");
        Check(guarded.Body, scope);
    }
}
