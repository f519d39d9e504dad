using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>
/// Visits the statements and expressions of bodies, in no particular order, with hooks for the few that an analysis cares about.
/// It follows chains of operators, calls and else-ifs in a loop.
/// </summary>
internal abstract class TreeWalker
{
    public virtual void Class(ClassSyntax syntax)
    {
        foreach (MemberSyntax member in syntax.Members)
            Member(member);
    }

    protected virtual void Member(MemberSyntax member)
    {
        switch (member)
        {
            case MethodSyntax method:
                Walk(method.Body);
                break;
            case VariableDeclarator field:
                Walk(field.Initializer);
                break;
            case InitializerBlock initializer:
                Walk(initializer.Body);
                break;
            case EnumConstantSyntax constant:
                Walk(constant.Arguments);
                if (constant.Body is { } body)
                    Class(body);
                break;
            case ClassSyntax nested:
                Class(nested);
                break;
        }
    }

    protected virtual void Lambda(Lambda lambda)
    {
        Walk(lambda.Body as Block);
        Walk(lambda.Body as Expression);
    }

    protected virtual void Switch(SwitchBlock block, bool isExpression)
    {
        Walk(block.Selector);
        foreach (SwitchCase @case in block.Cases)
        {
            Guard(@case.Guard);
            Walk(@case.Body);
        }
    }

    protected virtual void Guard(Expression? guard) => Walk(guard);

    protected virtual void Try(TryStatement attempt)
    {
        foreach (Resource resource in attempt.Resources)
            Walk(resource.Variable?.Initializer ?? resource.Expression);
        Walk(attempt.Body);
        foreach (CatchClause clause in attempt.Catches)
            Walk(clause.Body);
        Walk(attempt.Finally);
    }

    // These only give notice: the walk goes on to the node's parts.
    protected virtual void OnThrow(ThrowStatement statement)
    {
    }

    protected virtual void OnInvocation(Invocation invocation)
    {
    }

    protected virtual void OnAssigned(Expression target)
    {
    }

    /// <summary>A field access or a method reference.</summary>
    protected virtual void OnSelection(Expression selection)
    {
    }

    protected void Walk(Statement? statement)
    {
        while (statement is not null)
            statement = WalkAllButLast(statement);
    }

    protected void Walk(Expression? expression)
    {
        while (expression is { Constant: null } and not NameExpression)
            expression = WalkAllButLast(expression);
    }

    private void Walk(Statement[] statements)
    {
        foreach (Statement statement in statements)
            Walk(statement);
    }

    private void Walk(Expression[] expressions)
    {
        foreach (Expression expression in expressions)
            Walk(expression);
    }

    /// <summary>Returns the part that is left to walk.</summary>
    private Statement? WalkAllButLast(Statement statement)
    {
        switch (statement)
        {
            case ExpressionStatement simple:
                Walk(simple.Expression);
                return null;
            case Block block:
                Walk(block.Statements);
                return null;
            case ReturnStatement exit:
                Walk(exit.Value);
                return null;
            case LocalVariableStatement declaration:
                foreach (VariableDeclarator variable in declaration.Variables)
                    Walk(variable.Initializer);
                return null;
            case IfStatement conditional:
                Walk(conditional.Condition);
                Walk(conditional.Then);
                return conditional.Else;
            case ThrowStatement exit:
                OnThrow(exit);
                Walk(exit.Value);
                return null;
            case ForStatement loop:
                Walk(loop.Initializers);
                Walk(loop.Condition);
                Walk(loop.Updates);
                return loop.Body;
            case ForEachStatement loop:
                Walk(loop.Source);
                return loop.Body;
            case WhileStatement loop:
                Walk(loop.Condition);
                return loop.Body;
            case DoStatement loop:
                Walk(loop.Condition);
                return loop.Body;
            case TryStatement attempt:
                Try(attempt);
                return null;
            case SwitchStatement choice:
                Switch(choice.Block, isExpression: false);
                return null;
            case SynchronizedStatement synchronized:
                Walk(synchronized.Monitor);
                return synchronized.Body;
            case LabeledStatement labeled:
                return labeled.Body;
            case YieldStatement exit:
                Walk(exit.Value);
                return null;
            case AssertStatement assertion:
                Walk(assertion.Condition);
                Walk(assertion.Detail);
                return null;
            case LocalClassStatement local:
                Class(local.Declaration);
                return null;
            default:
                return null;
        }
    }

    private Expression? WalkAllButLast(Expression expression)
    {
        switch (expression)
        {
            case MethodCall call:
                OnInvocation(call);
                Walk(call.Arguments);
                return call.Target;
            case Binary binary:
                Walk(binary.Right);
                return binary.Left;
            case Parenthesized parenthesized:
                return parenthesized.Inner;
            case FieldAccess access:
                OnSelection(access);
                return access.Target;
            case Assignment assignment:
                OnAssigned(assignment.Target);
                Walk(assignment.Target);
                return assignment.Value;
            case Unary unary:
                if (unary.Operator >= UnaryOperator.PreIncrement)
                    OnAssigned(unary.Operand);
                return unary.Operand;
            case ArrayAccess access:
                Walk(access.Index);
                return access.Array;
            case Cast cast:
                return cast.Operand;
            case NewObject creation:
                OnInvocation(creation);
                Walk(creation.Arguments);
                if (creation.Body is { } body)
                    Class(body);
                return creation.Outer;
            case Conditional conditional:
                Walk(conditional.Condition);
                Walk(conditional.WhenTrue);
                return conditional.WhenFalse;
            case InstanceOf test:
                return test.Operand;
            case NewArray creation:
                Walk(creation.Dimensions);
                return creation.Initializer;
            case ArrayInitializer initializer:
                Walk(initializer.Elements);
                return null;
            case ConstructorCall call:
                OnInvocation(call);
                Walk(call.Arguments);
                return call.Outer;
            case Lambda lambda:
                Lambda(lambda);
                return null;
            case MethodReference reference:
                OnSelection(reference);
                return reference.Target;
            case SwitchExpression choice:
                Switch(choice.Block, isExpression: true);
                return null;
            default:
                return null;
        }
    }
}
