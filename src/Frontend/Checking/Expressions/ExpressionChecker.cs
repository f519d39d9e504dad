using System.Runtime.CompilerServices;
using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>The way into every expression (JLS 15): it hands each kind to its checker, and records the type on the syntax.</summary>
internal sealed class ExpressionChecker(BodyChecker body) : BodyPart(body)
{
    /// <summary>Checks an expression that has no target. The result may be <c>void</c>.</summary>
    public JavaType Check(Expression expression, Scope scope)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        JavaType type = expression switch
        {
            NameExpression name => Types.Capture(Body.Variables.Check(name, scope)),
            Literal literal => CheckLiteral(literal),
            FieldAccess access => Types.Capture(Body.Fields.Check(access, scope)),
            Binary { Operator: >= BinaryOperator.ConditionalAnd } or Unary { Operator: UnaryOperator.Not } or InstanceOf =>
                Body.Conditions.CheckValue(expression, scope),
            Binary binary => Body.Operators.Check(binary, scope),
            Assignment assignment => Body.Operators.Check(assignment, scope),
            Unary unary => Body.Operators.Check(unary, scope),
            MethodCall or NewObject or Conditional or SwitchExpression or FunctionalExpression =>
                Body.Targets.Finish(Prepare(expression, scope)),
            ThisExpression self => Body.Instances.Check(self, scope),
            Parenthesized parenthesized => CheckParenthesized(parenthesized, scope),
            Cast cast => Body.Casts.Check(cast, scope),
            ArrayAccess access => Types.Capture(Body.Arrays.Check(access, scope)),
            NewArray creation => Body.Arrays.Check(creation, scope),
            ArrayInitializer initializer => Body.Arrays.Check(initializer, scope, null),
            ClassLiteral literal => CheckClassLiteral(literal, scope),
            ConstructorCall call => Body.ConstructorCalls.Check(call, scope),
            SuperExpression super => Body.Instances.Check(super, scope),
            ErrorExpression => ErrorType.Instance,
            _ => Refuse(ExpressionCodes.NotAValue, expression, "expected a value, found a type or an annotation"),
        };
        return expression.Type = WithinLimit(expression, type);
    }

    /// <summary>Types an expression as far as is possible before its target is known.</summary>
    public Argument Prepare(Expression expression, Scope scope)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Argument argument = expression switch
        {
            MethodCall call => Body.Calls.Prepare(call, scope),
            NewObject creation => Body.Creations.Prepare(creation, scope),
            Lambda lambda => new LambdaArgument(Body, lambda, scope),
            MethodReference reference => Body.MethodReferences.Prepare(reference, scope),
            Conditional conditional => Body.Choices.Prepare(conditional, scope),
            SwitchExpression choice => Body.Choices.Prepare(choice, scope),
            Parenthesized parenthesized => Prepare(parenthesized.Inner, scope),
            _ => new StandaloneArgument(expression, Check(expression, scope), expression.Constant),
        };
        if (argument is StandaloneArgument standalone)
            (expression.Type, expression.Constant) = (standalone.StandaloneType, standalone.Constant);
        return argument;
    }

    public Argument[] PrepareArguments(Expression[] expressions, Scope scope)
    {
        if (expressions.Length == 0)
            return [];
        var arguments = new Argument[expressions.Length];
        for (int i = 0; i < arguments.Length; i++)
        {
            arguments[i] = Prepare(expressions[i], scope);
            if (arguments[i].StandaloneType is { IsVoid: true })
                arguments[i] = new StandaloneArgument(expressions[i], RefuseVoid(arguments[i].Syntax));
        }
        return arguments;
    }

    /// <summary>Checks an expression in an assignment context (JLS 5.2).</summary>
    public void CheckAssignable(Expression expression, Scope scope, JavaType target)
    {
        if (expression is ArrayInitializer initializer)
            initializer.Type = Body.Arrays.Check(initializer, scope, target);
        else if (expression is MethodCall or NewObject or Conditional or SwitchExpression or FunctionalExpression or Parenthesized)
            Body.Targets.Check(Prepare(expression, scope), target, ConversionContext.Assignment);
        else
            Body.Targets.Check(expression, Check(expression, scope), expression.Constant, target);
    }

    /// <summary>Checks an expression that has no target and must have a value.</summary>
    public JavaType CheckValue(Expression expression, Scope scope) =>
        Check(expression, scope) is { IsVoid: false } type ? type : RefuseVoid(expression);

    /// <summary>Checks the operand of an assignment or increment, and gives the variable's declared type, uncaptured.</summary>
    public JavaType CheckVariable(Expression expression, Scope scope, bool isOnlyWritten) => expression.Type = expression switch
    {
        NameExpression name => Body.Variables.Check(name, scope, isOnlyWritten),
        FieldAccess access => Body.Fields.Check(access, scope, isOnlyWritten),
        ArrayAccess access => Body.Arrays.Check(access, scope, isOnlyWritten),
        Parenthesized parenthesized => CheckVariable(parenthesized.Inner, scope, isOnlyWritten),
        _ => Check(expression, scope).IsErroneous
            ? ErrorType.Instance
            : Refuse(ExpressionCodes.NotAVariable, expression, "expected a variable, found a value"),
    };

    public ErrorType RefuseVoid(Node at) => Refuse(ExpressionCodes.NotAValue, at, "expected a value, found a call that returns void");

    private static JavaType CheckLiteral(Literal literal)
    {
        literal.Constant = literal.Value;
        return literal.LiteralType;
    }

    private JavaType CheckParenthesized(Parenthesized parenthesized, Scope scope)
    {
        JavaType type = Check(parenthesized.Inner, scope);
        parenthesized.Constant = parenthesized.Inner.Constant;
        return type;
    }

    /// <summary>JLS 15.8.2.</summary>
    private JavaType CheckClassLiteral(ClassLiteral literal, Scope scope)
    {
        JavaType type = Body.Context.Resolver.ResolveOrVoid(literal.Syntax, scope);
        JavaType element = type;
        while (element is ArrayType array)
            element = array.Element;
        if (element is TypeVariable)
            return Refuse(ExpressionCodes.NotReifiable, literal, $"the type variable {element} has no class literal");
        return type.IsErroneous ? ErrorType.Instance : Types.Store.Parameterized(KnownClasses.Class, [Types.Erase(type).Boxed()]);
    }
}
