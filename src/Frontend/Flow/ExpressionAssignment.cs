using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>Definite assignment through expressions, in the order of evaluation (JLS 16.1).</summary>
internal sealed class ExpressionAssignment(
    TypeContext types,
    DiagnosticBag bag,
    VariableTracker variables,
    PendingJumps jumps,
    StatementAssignment statements,
    DefiniteAssignment classes)
{
    /// <summary>The links of the left-deep chains being walked, each waiting for the operand on its left.</summary>
    private readonly Stack<Expression> links = new();

    private ref AssignmentState State => ref variables.State;

    public void Values(Expression[] expressions)
    {
        foreach (Expression expression in expressions)
            Value(expression);
    }

    public void Value(Expression? expression)
    {
        int mark = links.Count;
        while (expression is not null)
            expression = Descend(expression);
        while (links.Count > mark)
            Resume(links.Pop());
    }

    /// <summary>Leaves the state unspecified: the caller goes on with one of the branches.</summary>
    public Branches Condition(Expression expression) => expression.WithoutParentheses() switch
    {
        { Constant: true } => new Branches(State, variables.Dead),
        { Constant: false } => new Branches(variables.Dead, State),
        var other => ByOperator(other),
    };

    /// <summary>Returns the state when the guard holds.</summary>
    public AssignmentState Guard(Expression guard)
    {
        Region outer = variables.Region;
        int first = variables.SlotCount;
        variables.Region = new Region(Closure.Guard, first, outer.FirstReadField, first);
        AssignmentState holds = Condition(guard).WhenTrue;
        variables.Region = outer;
        return holds;
    }

    /// <summary>A pattern variable is in scope only where it has been matched (JLS 6.3.1), so it is simply always assigned.</summary>
    public void Bind(Pattern? pattern)
    {
        if (pattern is TypePattern simple)
            variables.Declare(simple.Variable.Symbol, isAssigned: true);
        foreach (Pattern component in (pattern as RecordPattern)?.Components ?? [])
            Bind(component);
    }

    private static bool IsThroughThis(FieldAccess access) => access.Target.WithoutParentheses() is ThisExpression { Qualifier: null };

    /// <summary>Only an expression of type <c>boolean</c> itself keeps its branches apart (JLS 16.1.5, 16.1.6).</summary>
    private static Branches Either(Expression expression, Branches branches)
    {
        AssignmentState both = branches.WhenTrue | branches.WhenFalse;
        return expression.Type == PrimitiveType.Boolean ? branches : new Branches(both, both);
    }

    private Branches ByOperator(Expression expression)
    {
        switch (expression)
        {
            case Binary { Operator: >= BinaryOperator.ConditionalAnd }:
                return ShortCircuit(expression);
            case Unary { Operator: UnaryOperator.Not } not:
                Branches operand = Condition(not.Operand);
                return new Branches(operand.WhenFalse, operand.WhenTrue);
            case Cast cast:
                // javac departs from the JLS: a cast keeps apart the branches of an operator, though not those of a plain constant.
                return ByOperator(cast.Operand.WithoutParentheses());
            case Conditional conditional:
                return Choose(conditional);
            case SwitchExpression choice:
                int mark = jumps.Mark;
                statements.Cases(choice.Block);
                AssignmentState whenTrue = jumps.Arrive(mark, JumpKind.YieldTrue, choice);
                return Either(choice, new Branches(whenTrue, jumps.Arrive(mark, JumpKind.YieldFalse, choice)));
            default:
                Value(expression);
                return new Branches(State, State);
        }
    }

    /// <summary>Walks the expression, or else returns its first operand and leaves the rest to <see cref="Resume"/>.</summary>
    private Expression? Descend(Expression expression)
    {
        switch (expression)
        {
            case NameExpression name:
                variables.Read(name.Variable, name);
                return null;
            case Literal:
                return null;
            case MethodCall call:
                return Link(call, call.Target);
            case Binary { Operator: < BinaryOperator.ConditionalAnd } binary:
                return Link(binary, binary.Left);
            case FieldAccess access:
                if (IsThroughThis(access))
                    variables.Read(access.Field, access);
                return access.Target;
            case Parenthesized parenthesized:
                return parenthesized.Inner;
            case Assignment assignment:
                Assign(assignment.Target, assignment.Value, isRead: assignment.Operator is not null);
                return null;
            case Unary { Operator: >= UnaryOperator.PreIncrement } step:
                Assign(step.Operand, null, isRead: true);
                return null;
            case Unary { Operator: not UnaryOperator.Not } unary:
                return unary.Operand;
            case Cast cast:
                return cast.Operand;
            case ArrayAccess access:
                return Link(access, access.Array);
            case NewObject creation:
                return Link(creation, creation.Outer);
            case Binary or Unary or Conditional or SwitchExpression:
                Branches branches = Condition(expression);
                State = branches.WhenTrue | branches.WhenFalse;
                return null;
            case InstanceOf test:
                return Link(test, test.Operand);
            case NewArray creation:
                Values(creation.Dimensions);
                return creation.Initializer;
            case ArrayInitializer initializer:
                Values(initializer.Elements);
                return null;
            case ConstructorCall call:
                return Link(call, call.Outer);
            case Lambda lambda:
                Lambda(lambda);
                return null;
            case MethodReference reference:
                return reference.Target;
            default:
                return null;
        }
    }

    private Expression? Link(Expression link, Expression? first)
    {
        links.Push(link);
        return first;
    }

    private void Resume(Expression link)
    {
        switch (link)
        {
            case Binary binary:
                Value(binary.Right);
                break;
            case ArrayAccess access:
                Value(access.Index);
                break;
            case InstanceOf test:
                Bind(test.Pattern);
                break;
            case Invocation invocation:
                Values(invocation.Arguments);
                if (invocation is NewObject { Body: { } body })
                    classes.Class(body);
                break;
        }
    }

    private Branches ShortCircuit(Expression expression)
    {
        int mark = links.Count;
        for (; expression is Binary { Operator: >= BinaryOperator.ConditionalAnd, Constant: null } link; expression = link.Left)
            links.Push(link);
        Branches left = Condition(expression);
        while (links.Count > mark)
        {
            var link = (Binary)links.Pop();
            bool isAnd = link.Operator == BinaryOperator.ConditionalAnd;
            State = isAnd ? left.WhenTrue : left.WhenFalse;
            Branches right = Condition(link.Right);
            left = isAnd
                ? right with { WhenFalse = left.WhenFalse | right.WhenFalse }
                : right with { WhenTrue = left.WhenTrue | right.WhenTrue };
        }
        return left;
    }

    private Branches Choose(Conditional first)
    {
        var result = new Branches(AssignmentState.Nowhere, AssignmentState.Nowhere);
        Expression rest = first;
        do
        {
            var link = (Conditional)rest;
            (State, AssignmentState otherwise) = Condition(link.Condition);
            result |= Condition(link.WhenTrue);
            (State, rest) = (otherwise, link.WhenFalse);
        }
        while (rest is Conditional { Constant: null });
        return Either(first, result | Condition(rest));
    }

    private void Assign(Expression target, Expression? value, bool isRead)
    {
        target = target.WithoutParentheses();
        if (isRead || target is not (NameExpression or FieldAccess))
            Value(target);
        else
            Value((target as FieldAccess)?.Target);
        Value(value);
        if (target is NameExpression name)
            variables.Write(name.Variable, name, isDirect: true);
        else if (target is FieldAccess length && IsArrayLength(length))
            bag.Report(FlowCodes.FinalAssigned, length, "cannot assign the length of an array");
        else if (target is FieldAccess access)
            variables.Write(access.Field, access, IsThroughThis(access));
    }

    private bool IsArrayLength(FieldAccess access) =>
        access.Name.Name == KnownNames.Length && access.Target.Type is { } array && types.ElementType(array) is not null;

    /// <summary>JLS 16.1.10: the body starts in the state before the lambda, and changes nothing outside it.</summary>
    private void Lambda(Lambda lambda)
    {
        VariableTracker.Surroundings outer = variables.Save();
        int mark = jumps.Mark;
        variables.Region = new Region(Closure.Lambda, outer.SlotCount, outer.Region.FirstReadField, outer.SlotCount);
        foreach (VariableDeclarator parameter in lambda.Parameters)
            variables.Declare(parameter.Symbol, isAssigned: true);
        statements.Sequence((lambda.Body as Block)?.Statements);
        Value(lambda.Body as Expression);
        jumps.Drop(mark, jumps.Mark);
        variables.Restore(outer);
    }
}
