using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>Definite assignment through statements (JLS 16.2).</summary>
internal sealed class StatementAssignment
{
    private readonly DiagnosticBag bag;
    private readonly VariableTracker variables;
    private readonly PendingJumps jumps;
    private readonly DefiniteAssignment classes;

    public StatementAssignment(
        TypeContext types, DiagnosticBag bag, VariableTracker variables, PendingJumps jumps, DefiniteAssignment classes)
    {
        this.bag = bag;
        this.variables = variables;
        this.jumps = jumps;
        this.classes = classes;
        Expressions = new ExpressionAssignment(types, bag, variables, jumps, this, classes);
    }

    public ExpressionAssignment Expressions { get; }

    private ref AssignmentState State => ref variables.State;

    /// <summary>
    /// What the statements declare stays in scope. So do pattern variables, which simply keep their slots until the block ends.
    /// </summary>
    public void Sequence(ReadOnlySpan<Statement> statements)
    {
        foreach (Statement statement in statements)
            Statement(statement);
    }

    /// <summary>Ends in the state of falling out of the last case, or out of a rule.</summary>
    public void Cases(SwitchBlock block)
    {
        Expressions.Value(block.Selector);
        int first = variables.SlotCount;
        AssignmentState selected = State with { MaybeAssigned = State.MaybeAssigned & SlotSet.Range(0, first) };
        AssignmentState after = block.IsExhaustive ? AssignmentState.Nowhere : selected, fallingThrough = AssignmentState.Nowhere;
        foreach (SwitchCase @case in block.Cases)
        {
            // A jump to a label skips the declarations in the cases above it.
            State = selected with { MaybeUnassigned = selected.MaybeUnassigned | SlotSet.Range(first, variables.SlotCount) };
            int firstBinding = variables.SlotCount;
            foreach (Node label in @case.Labels)
            {
                Expressions.Value(label as Expression);
                Expressions.Bind(label as Pattern);
            }
            if (@case.Guard is { } guard)
                State = Expressions.Guard(guard);
            State |= fallingThrough with { MaybeUnassigned = fallingThrough.MaybeUnassigned & SlotSet.Range(0, firstBinding) };
            Sequence(@case.Body);
            if (@case.IsRule)
                (after, variables.SlotCount) = (after | State, first);
            else
                fallingThrough = State;
        }
        State = after | fallingThrough;
        variables.SlotCount = first;
    }

    private void Statement(Statement statement)
    {
        int mark = jumps.Mark, slotCount = variables.SlotCount;
        switch (statement)
        {
            case ExpressionStatement simple:
                Expressions.Value(simple.Expression);
                break;
            case Block block:
                Sequence(block.Statements);
                variables.SlotCount = slotCount;
                break;
            case LocalVariableStatement declaration:
                foreach (VariableDeclarator variable in declaration.Variables)
                    Declare(variable);
                break;
            case IfStatement conditional:
                If(conditional);
                break;
            case ReturnStatement exit:
                Expressions.Value(exit.Value);
                Leave(JumpKind.Return, null, exit);
                break;
            case ThrowStatement exit:
                Expressions.Value(exit.Value);
                State = variables.Dead;
                break;
            case BreakStatement exit:
                Leave(JumpKind.Break, exit.Target, exit);
                break;
            case ContinueStatement exit:
                Leave(JumpKind.Continue, exit.Target, exit);
                break;
            case YieldStatement exit:
                Branches value = Expressions.Condition(exit.Value);
                jumps.Add(new Jump(JumpKind.YieldTrue, exit.Target, exit, value.WhenTrue));
                State = value.WhenFalse;
                Leave(JumpKind.YieldFalse, exit.Target, exit);
                break;
            case ForStatement or ForEachStatement or WhileStatement or DoStatement:
                Loop(statement);
                break;
            case TryStatement attempt:
                Try(attempt);
                variables.SlotCount = slotCount;
                break;
            case SwitchStatement choice:
                Cases(choice.Block);
                State |= jumps.Arrive(mark, JumpKind.Break, choice);
                break;
            case LabeledStatement labeled:
                Statement(labeled.Body);
                State |= jumps.Arrive(mark, JumpKind.Break, labeled);
                break;
            case SynchronizedStatement synchronized:
                Expressions.Value(synchronized.Monitor);
                Statement(synchronized.Body);
                break;
            case AssertStatement assertion:
                Assert(assertion);
                break;
            case LocalClassStatement local:
                classes.Class(local.Declaration);
                break;
        }
    }

    private void Declare(VariableDeclarator variable)
    {
        int slot = variables.SlotCount;
        variables.Declare(variable.Symbol, isAssigned: false);
        if (variable.Initializer is null)
            return;
        Expressions.Value(variable.Initializer);
        if (State.MaybeAssigned.Contains(slot) && variable.Symbol is LocalVariable local)
            local.IsReassigned = true;
        variables.MarkAssigned(slot);
    }

    private void Leave(JumpKind kind, Node? target, Statement site)
    {
        jumps.Add(new Jump(kind, target, site, State));
        State = variables.Dead;
    }

    private void If(IfStatement first)
    {
        AssignmentState after = AssignmentState.Nowhere;
        Statement? rest = first;
        for (; rest is IfStatement link; rest = link.Else)
        {
            (State, AssignmentState otherwise) = Expressions.Condition(link.Condition);
            Statement(link.Then);
            after |= State;
            State = otherwise;
        }
        if (rest is not null)
            Statement(rest);
        State |= after;
    }

    private void Assert(AssertStatement assertion)
    {
        AssignmentState disabled = State;
        (AssignmentState holds, State) = Expressions.Condition(assertion.Condition);
        Expressions.Value(assertion.Detail);
        State = disabled.AlsoMaybeAssigned(holds.MaybeAssigned);
    }

    private void Loop(Statement statement)
    {
        if (statement is ForStatement basic)
            Sequence(basic.Initializers);
        Expressions.Value((statement as ForEachStatement)?.Source);
        int mark = jumps.Mark;
        VariableTracker.Loop loop = variables.EnterLoop();
        AssignmentState exit = statement switch
        {
            WhileStatement each => Round(each, each.Condition, each.Body, []),
            ForStatement each => Round(each, each.Condition, each.Body, each.Updates),
            ForEachStatement each => Round(each),
            _ => Round((DoStatement)statement),
        };
        SlotSet carried = variables.LeaveLoop(loop, State);
        foreach (ref Jump jump in jumps.Since(mark))
            jump.State = jump.State.IsReachedFromLoop(loop.Number) ? jump.State.AlsoMaybeAssigned(carried) : jump.State;
        // javac departs from the JLS: a test at the head of a loop fails in the state of the first round.
        if (statement is DoStatement or ForEachStatement && exit.IsReachedFromLoop(loop.Number))
            exit = exit.AlsoMaybeAssigned(carried);
        State = exit | jumps.Arrive(mark, JumpKind.Break, statement);
    }

    // Each kind of round returns the state in which the loop's test fails, and ends in the state that goes back to its head.
    private AssignmentState Round(Statement loop, Expression? condition, Statement body, Expression[] updates)
    {
        (State, AssignmentState exit) = condition is null ? new Branches(State, variables.Dead) : Expressions.Condition(condition);
        Body(loop, body);
        Expressions.Values(updates);
        return exit;
    }

    private AssignmentState Round(ForEachStatement loop)
    {
        AssignmentState exit = State;
        variables.Declare(loop.Variable.Symbol, isAssigned: true);
        Body(loop, loop.Body);
        return exit;
    }

    private AssignmentState Round(DoStatement loop)
    {
        Body(loop, loop.Body);
        (State, AssignmentState exit) = Expressions.Condition(loop.Condition);
        return exit;
    }

    private void Body(Statement loop, Statement body)
    {
        int mark = jumps.Mark;
        Statement(body);
        State |= jumps.Arrive(mark, JumpKind.Continue, loop);
    }

    /// <summary>
    /// JLS 16.2.15. An exception can come at any point, so a handler starts with what the block found and all that it touched.
    /// </summary>
    private void Try(TryStatement attempt)
    {
        (AssignmentState before, SlotSet outerTouched, int mark) = (State, variables.Touched, jumps.Mark);
        SlotSet outer = SlotSet.Range(0, variables.SlotCount);
        variables.Touched = default;
        foreach (Resource resource in attempt.Resources)
            Open(resource);
        Statement(attempt.Body);

        AssignmentState after = State, thrown = before.AlsoMaybeAssigned((variables.Touched | State.MaybeAssigned) & outer);
        foreach (CatchClause clause in attempt.Catches)
        {
            State = thrown;
            variables.Declare(clause.Parameter.Symbol, isAssigned: true);
            Statement(clause.Body);
            after |= State;
        }
        if (attempt.Finally is { } last)
        {
            int interrupted = jumps.Mark;
            State = thrown.AlsoMaybeAssigned(variables.Touched & outer);
            Statement(last);
            if (Completion.CanCompleteNormally(last))
            {
                foreach (ref Jump jump in jumps.Since(mark)[..(interrupted - mark)])
                    jump.State = jump.State.Then(State);
                after = after.Then(State);
            }
            else
            {
                jumps.Drop(mark, interrupted);
                after = State;
            }
        }
        State = after;
        variables.Touched = outerTouched | (variables.Touched & outer);
    }

    /// <summary>JLS 14.20.3.</summary>
    private void Open(Resource resource)
    {
        if (resource.Variable is { } declared)
            Declare(declared);
        Expressions.Value(resource.Expression);
        VariableSymbol? named = (resource.Expression as NameExpression)?.Variable ?? (resource.Expression as FieldAccess)?.Field;
        if (named is LocalVariable local)
            variables.RequireEffectivelyFinal(local, resource, "a resource");
        else if (named is not null && !named.Is(Modifiers.Final))
            bag.Report(FlowCodes.NotEffectivelyFinal, resource, $"the field {named.Name} is a resource, so it must be final");
    }
}
