namespace Tame.Frontend.Syntax;

/// <summary>Tells from syntax alone which final fields may be constant variables (JLS 4.12.4, 15.29).</summary>
internal static class ConstantShape
{
    public static bool MayBeConstant(TypeSyntax type, Expression? initializer) =>
        (type is PrimitiveTypeSyntax || (type is NamedTypeSyntax named && named.Name.Name.Utf8.SequenceEqual("String"u8)))
        && MayBeConstant(initializer);

    private static bool MayBeConstant(Expression? expression)
    {
        while (true)
        {
            switch (expression)
            {
                case Literal literal:
                    return literal.Value is not null;
                case NameExpression:
                    return true;
                case FieldAccess access:
                    expression = access.Target;
                    break;
                case Parenthesized parenthesized:
                    expression = parenthesized.Inner;
                    break;
                case Cast cast:
                    expression = cast.Operand;
                    break;
                case Unary { Operator: <= UnaryOperator.Not } unary:
                    expression = unary.Operand;
                    break;
                case Binary binary when MayBeConstant(binary.Right):
                    expression = binary.Left;
                    break;
                case Conditional conditional when MayBeConstant(conditional.Condition) && MayBeConstant(conditional.WhenTrue):
                    expression = conditional.WhenFalse;
                    break;
                default:
                    return false;
            }
        }
    }
}
