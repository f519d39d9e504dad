using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Expressions that yield one of several values: conditionals (JLS 15.25) and switch expressions (15.28).</summary>
internal sealed class ChoiceChecker(BodyChecker body) : BodyPart(body)
{
    public Argument Prepare(Conditional conditional, Scope scope)
    {
        Outcomes outcomes = Body.Conditions.Check(conditional.Condition, scope);
        Argument whenTrue = Body.Expressions.Prepare(conditional.WhenTrue, outcomes.WhenTrue);
        Argument whenFalse = Body.Expressions.Prepare(conditional.WhenFalse, outcomes.WhenFalse);
        var choice = new ChoiceArgument(Body, conditional, [whenTrue, whenFalse]);
        bool isConstant = conditional.Condition.Constant is not null && conditional.WhenTrue.Constant is not null
            && conditional.WhenFalse.Constant is not null;
        if (!(IsBooleanOrNumeric(whenTrue) && IsBooleanOrNumeric(whenFalse))
            && !(isConstant && conditional.WhenTrue.Type == conditional.WhenFalse.Type))
            return choice;
        JavaType type = choice.Finish();
        object? value = ConstantFolding.Conditional(
            conditional.Condition.Constant, conditional.WhenTrue.Constant, conditional.WhenFalse.Constant, type);
        return new StandaloneArgument(conditional, type, value);
    }

    public Argument Prepare(SwitchExpression expression, Scope scope)
    {
        var results = new List<Argument>();
        Body.Switches.Check(expression, expression.Block, scope, results);
        return results.Count > 0
            ? new ChoiceArgument(Body, expression, [.. results])
            : new StandaloneArgument(
                expression, Refuse(StatementCodes.EmptySwitch, expression, "no case of this switch expression yields a value"));
    }

    /// <summary>The type of a standalone choice between the alternatives (JLS 15.25.1 to 15.25.3, 15.28.1).</summary>
    public JavaType TypeOf(Argument[] alternatives)
    {
        JavaType[] all = Array.ConvertAll(
            alternatives,
            alternative =>
                Body.Targets.Finish(alternative) is { IsVoid: false } type ? type : Body.Expressions.RefuseVoid(alternative.Syntax));
        if (Array.Exists(all, type => type.Kind == TypeKind.Error))
            return ErrorType.Instance;
        if (Array.TrueForAll(all, type => Types.IsSameType(type, all[0])))
            return all[0];
        if (CommonPrimitive(alternatives, all) is { } primitive)
            return primitive;
        JavaType[] boxed = Array.ConvertAll(all, Conversions.Boxed);
        // javac takes an alternative that all the others convert to as it stands, even by an unchecked conversion.
        return Types.Capture(
            Array.FindLast(boxed, widest => Array.TrueForAll(boxed, type => Types.IsSubtype(type, widest))) ?? Types.Join(boxed));
    }

    // javac counts `null` here too, so that `c ? 1 : null` is an Integer whatever its target.
    private bool IsBooleanOrNumeric(Argument operand) =>
        operand.StandaloneType is { } type
            && (type.Kind == TypeKind.Null || (type is not (TypeVariable or UnionType) && Types.Unboxed(type) is not null))
        && operand.Syntax is not Invocation { Instantiation.Length: > 0, Method.Type.Return: LocalTypeVariable, TypeArguments: null };

    private PrimitiveType? CommonPrimitive(Argument[] alternatives, JavaType[] all)
    {
        PrimitiveType[] unboxed = [.. all.Select(Types.Unboxed).OfType<PrimitiveType>()];
        if (unboxed.Length < all.Length)
            return null;
        foreach (PrimitiveType candidate in unboxed)
        {
            if (unboxed.Zip(alternatives).All(pair => pair.First == candidate || IsConstantOf(candidate, pair.Second)))
                return candidate;
        }
        for (PrimitiveKind kind = PrimitiveKind.Short; kind <= PrimitiveKind.Double; kind++)
        {
            PrimitiveType wide = PrimitiveType.Of(kind);
            if (Array.TrueForAll(unboxed, type => type.IsSubtypeOf(wide)))
                return wide;
        }
        return null;
    }

    private static bool IsConstantOf(PrimitiveType narrow, Argument alternative) =>
        alternative is StandaloneArgument { Constant: int value } constant && constant.StandaloneType == PrimitiveType.Int
            && ConstantFolding.Fits(value, narrow);
}
