using System.Runtime.CompilerServices;
using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>
/// The scopes that follow a condition: each is the condition's own, with the pattern variables introduced on that outcome.
/// </summary>
internal readonly record struct Outcomes(Scope WhenTrue, Scope WhenFalse);

/// <summary>Boolean expressions, and the pattern variables that they introduce (JLS 6.3.1).</summary>
internal sealed class ConditionChecker(BodyChecker body) : BodyPart(body)
{
    public Outcomes Check(Expression condition, Scope scope)
    {
        if (!MayIntroduce(condition))
        {
            Body.Expressions.CheckAssignable(condition, scope, PrimitiveType.Boolean);
            return new Outcomes(scope, scope);
        }
        return Visit(condition, scope, out _);
    }

    /// <summary>Checks <c>&amp;&amp;</c>, <c>||</c>, <c>!</c> or <c>instanceof</c> where its pattern variables go no further.</summary>
    public JavaType CheckValue(Expression expression, Scope scope)
    {
        Visit(expression, scope, out JavaType type);
        return type;
    }

    /// <summary>JLS 6.3.1.1, 6.3.1.4: a name that two operands introduce on outcomes that could both precede the same place.</summary>
    public void CheckDistinct(Scope first, Scope firstBase, Scope second, Scope secondBase)
    {
        for (Scope? ours = first; ours != firstBase && ours is LocalVariableScope earlier; ours = ours.Parent)
        {
            for (Scope? theirs = second; theirs != secondBase && theirs is LocalVariableScope later; theirs = theirs.Parent)
            {
                if (earlier.Name == later.Name)
                    Bag.Report(
                        StatementCodes.DuplicateVariable, later.Variable.Declarator.Name,
                        $"both operands introduce a pattern variable {later.Name}");
            }
        }
    }

    private static bool MayIntroduce(Expression expression) => expression.WithoutParentheses()
        is Binary { Operator: >= BinaryOperator.ConditionalAnd } or Unary { Operator: UnaryOperator.Not } or InstanceOf;

    private Outcomes Visit(Expression expression, Scope scope, out JavaType type)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var outcomes = new Outcomes(scope, scope);
        switch (expression)
        {
            case Parenthesized parenthesized:
                outcomes = Visit(parenthesized.Inner, scope, out type);
                expression.Constant = parenthesized.Inner.Constant;
                break;
            case Unary { Operator: UnaryOperator.Not } not:
                outcomes = Visit(not.Operand, scope, out type);
                outcomes = new Outcomes(outcomes.WhenFalse, outcomes.WhenTrue);
                type = Body.Operators.Apply(not, type);
                break;
            case Binary { Operator: >= BinaryOperator.ConditionalAnd } binary:
                outcomes = VisitShortCircuit(binary, scope, out type);
                break;
            case InstanceOf test:
                outcomes = new Outcomes(Body.Patterns.Check(test, scope), scope);
                type = PrimitiveType.Boolean;
                break;
            default:
                type = Body.Expressions.CheckValue(expression, scope);
                break;
        }
        expression.Type = type;
        return outcomes;
    }

    private Outcomes VisitShortCircuit(Binary binary, Scope scope, out JavaType type)
    {
        bool isAnd = binary.Operator == BinaryOperator.ConditionalAnd;
        Outcomes left = Visit(binary.Left, scope, out JavaType leftType);
        Scope between = isAnd ? left.WhenTrue : left.WhenFalse;
        Outcomes right = Visit(binary.Right, between, out JavaType rightType);
        CheckDistinct(isAnd ? left.WhenFalse : left.WhenTrue, scope, isAnd ? right.WhenFalse : right.WhenTrue, between);
        type = Body.Operators.ResultOf(binary, binary.Operator, leftType, rightType);
        binary.Constant = type.IsErroneous ? null : ConstantFolding.Binary(binary.Operator, binary.Left.Constant, binary.Right.Constant);
        return isAnd ? new Outcomes(right.WhenTrue, scope) : new Outcomes(scope, right.WhenFalse);
    }
}
