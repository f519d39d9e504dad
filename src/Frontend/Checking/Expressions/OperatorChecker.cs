using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Unary, binary and assignment operators (JLS 15.14 to 15.22, 15.26).</summary>
internal sealed class OperatorChecker(BodyChecker body) : BodyPart(body)
{
    private static readonly string[] BinarySymbols =
        ["*", "/", "%", "+", "-", "<<", ">>", ">>>", "<", ">", "<=", ">=", "==", "!=", "&", "^", "|", "&&", "||"];
    private static readonly string[] UnarySymbols = ["+", "-", "~", "!", "++", "--", "++", "--"];

    // The operations on the left edges of the expressions in progress: generated code has chains too long to recurse along.
    private readonly Stack<Binary> spine = new();

    public JavaType Check(Unary unary, Scope scope)
    {
        if (unary.Operator < UnaryOperator.PreIncrement)
            return Apply(unary, Body.Expressions.Check(unary.Operand, scope));
        JavaType variable = Body.Expressions.CheckVariable(unary.Operand, scope, isOnlyWritten: false);
        return Types.Unboxed(variable) is { IsNumeric: true } ? variable : RefuseOperand(unary, variable);
    }

    /// <summary>The type and value of <c>+</c>, <c>-</c>, <c>~</c> or <c>!</c>, whose operand has been checked.</summary>
    public JavaType Apply(Unary unary, JavaType operand)
    {
        PrimitiveType? result = (unary.Operator, Types.Unboxed(operand)) switch
        {
            (UnaryOperator.Not, { Primitive: PrimitiveKind.Boolean } truth) => truth,
            (UnaryOperator.Complement, { IsIntegral: true } integer) => Conversions.Promoted(integer),
            (UnaryOperator.Plus or UnaryOperator.Minus, { IsNumeric: true } number) => Conversions.Promoted(number),
            _ => null,
        };
        if (result is null)
            return RefuseOperand(unary, operand);
        unary.Constant = ConstantFolding.Unary(unary.Operator, unary.Operand.Constant);
        return result;
    }

    public JavaType Check(Binary binary, Scope scope)
    {
        int outer = spine.Count;
        Expression first = binary;
        for (; first is Binary { Operator: < BinaryOperator.ConditionalAnd } operation; first = operation.Left)
            spine.Push(operation);
        JavaType type = Body.Expressions.CheckValue(first, scope);
        var constant = new ConstantChain(first.Constant, type);
        while (spine.Count > outer)
        {
            Binary operation = spine.Pop();
            JavaType right = Body.Expressions.CheckValue(operation.Right, scope);
            type = operation.Type = ResultOf(operation, operation.Operator, type, right);
            constant.Apply(operation.Operator, type.IsErroneous ? null : operation.Right.Constant, right);
            if (operation == binary || type != ClassType.String)
                operation.Constant = constant.Value;
        }
        return type;
    }

    public JavaType Check(Assignment assignment, Scope scope)
    {
        JavaType variable = Body.Expressions.CheckVariable(assignment.Target, scope, isOnlyWritten: assignment.Operator is null);
        if (assignment.Operator is not { } op)
        {
            Body.Expressions.CheckAssignable(assignment.Value, scope, variable);
            return Types.Capture(variable);
        }
        JavaType result = ResultOf(assignment, op, variable, Body.Expressions.CheckValue(assignment.Value, scope));
        if (!Types.Cast(result, variable).Exists())
            Bag.Report(
                ExpressionCodes.IncompatibleTypes, assignment.Value,
                $"the result of {BinarySymbols[(int)op]} is {result}, which cannot be cast to {variable}");
        return variable;
    }

    public JavaType ResultOf(Node at, BinaryOperator op, JavaType left, JavaType right)
    {
        if (left.IsErroneous || right.IsErroneous)
            return ErrorType.Instance;
        if (op == BinaryOperator.Add && (left == ClassType.String || right == ClassType.String))
            return ClassType.String;
        if (op is BinaryOperator.Equal or BinaryOperator.NotEqual && !left.IsPrimitive && !right.IsPrimitive)
        {
            if (left.Kind != TypeKind.Null && right.Kind != TypeKind.Null && !Types.Cast(left, right).Exists()
                && !Types.Cast(right, left).Exists())
                Bag.Report(ExpressionCodes.InvalidCast, at, $"{left} and {right} cannot be compared: no value has both types");
            return PrimitiveType.Boolean;
        }
        if (Types.Unboxed(left) is { } x && Types.Unboxed(right) is { } y && PrimitiveResult(op, x, y) is { } result)
            return result;
        if (op == BinaryOperator.Add && (IsString(left) || IsString(right)))
            return ClassType.String;
        return Refuse(ExpressionCodes.BadOperand, at, $"{BinarySymbols[(int)op]} cannot be applied to {left} and {right}");
    }

    private static PrimitiveType? PrimitiveResult(BinaryOperator op, PrimitiveType left, PrimitiveType right)
    {
        bool areNumeric = left.IsNumeric && right.IsNumeric;
        bool areIntegral = left.IsIntegral && right.IsIntegral;
        bool areBoolean = left == PrimitiveType.Boolean && right == PrimitiveType.Boolean;
        return op switch
        {
            <= BinaryOperator.Subtract => areNumeric ? Conversions.Promoted(left, right) : null,
            <= BinaryOperator.UnsignedShiftRight => areIntegral ? Conversions.Promoted(left) : null,
            <= BinaryOperator.GreaterOrEqual => areNumeric ? PrimitiveType.Boolean : null,
            <= BinaryOperator.NotEqual => areNumeric || areBoolean ? PrimitiveType.Boolean : null,
            <= BinaryOperator.Or when areIntegral => Conversions.Promoted(left, right),
            _ => areBoolean ? PrimitiveType.Boolean : null,
        };
    }

    private bool IsString(JavaType type) => type is UnionType && Types.IsSubclass(type, KnownClasses.String);

    private ErrorType RefuseOperand(Unary unary, JavaType operand) => operand.IsErroneous
        ? ErrorType.Instance
        : Refuse(ExpressionCodes.BadOperand, unary, $"{UnarySymbols[(int)unary.Operator]} cannot be applied to {operand}");
}
