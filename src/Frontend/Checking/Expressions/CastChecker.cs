using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Cast expressions (JLS 15.16).</summary>
internal sealed class CastChecker(BodyChecker body) : BodyPart(body)
{
    public JavaType Check(Cast cast, Scope scope)
    {
        JavaType target = Body.Context.WrittenTypes.Check(cast.Syntax, scope);
        Expression operand = cast.Operand.WithoutParentheses();
        if (operand is FunctionalExpression)
        {
            Body.Expressions.CheckAssignable(operand, scope, target);
            return Types.Capture(target);
        }
        JavaType source = Body.Expressions.Check(cast.Operand, scope);
        if (operand is MethodCall { Method: { } method } && CallChecker.IsSignaturePolymorphic(method) && source == ClassType.Object)
            source = operand.Type = target;
        switch (Types.Cast(source, target))
        {
            case Conversion.None:
                Body.Targets.Report(ExpressionCodes.InvalidCast, operand, $"{source} cannot be cast to {target}");
                break;
            case Conversion.Unchecked when WarnsOfUnchecked:
                Body.Context.WellFormedness.CheckUncheckedCast(Body.Context, cast, source, target);
                Bag.Report(ExpressionCodes.Unchecked, cast.Operand, $"unchecked cast from {source} to {target}");
                break;
            default:
                cast.Constant = ConstantFolding.Convert(cast.Operand.Constant, target);
                break;
        }
        return Types.Capture(target);
    }
}
