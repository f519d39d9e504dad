using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Array creation, initializers and access (JLS 10.6, 15.10).</summary>
internal sealed class ArrayChecker(BodyChecker body) : BodyPart(body)
{
    /// <summary>The element's type, uncaptured.</summary>
    public JavaType Check(ArrayAccess access, Scope scope, bool isOnlyWritten = false)
    {
        JavaType array = Body.Expressions.Check(access.Array, scope);
        Body.Expressions.CheckAssignable(access.Index, scope, PrimitiveType.Int);
        if (Types.Alternatives(array)?.InEach(Types.ElementType) is { } each)
        {
            return !isOnlyWritten ? Types.JoinOfReads(each) : Types.MeetOfWrites(each)
                ?? Refuse(ExpressionCodes.IncompatibleTypes, access, $"no value can be an element of each of {array}");
        }
        return (array is ArrayType || Types.Rules.ActsAsBound ? Types.ElementType(array) : null)
            ?? (array.IsErroneous ? ErrorType.Instance : Refuse(ExpressionCodes.NotAValue, access, $"expected an array, found {array}"));
    }

    public JavaType Check(NewArray creation, Scope scope)
    {
        JavaType type = Body.Context.WrittenTypes.Check(creation.Syntax, scope);
        foreach (Expression dimension in creation.Dimensions)
            Body.Expressions.CheckAssignable(dimension, scope, PrimitiveType.Int);
        CheckReifiable(creation, type);
        if (creation.Initializer is { } initializer)
            CheckElements(initializer, scope, initializer.Type = type);
        return type;
    }

    /// <param name="initializer">The braces and their elements.</param>
    /// <param name="scope">Its place.</param>
    /// <param name="target">The type of the variable or element that it initializes, if there is one.</param>
    public JavaType Check(ArrayInitializer initializer, Scope scope, JavaType? target)
    {
        if (target is ArrayType)
            CheckReifiable(initializer, target);
        else if (target is null)
            target = Refuse(StatementCodes.CannotInferVariable, initializer, "an array initializer needs a declared array type");
        else if (!target.IsErroneous)
            target = Refuse(ExpressionCodes.IncompatibleTypes, initializer, $"expected {target}, found an array initializer");
        CheckElements(initializer, scope, target);
        return target;
    }

    public void CheckReifiable(Node at, JavaType array)
    {
        if (!array.IsReifiable())
            Bag.Report(ExpressionCodes.NotReifiable, at, $"cannot create an array of the generic type {array}");
    }

    private void CheckElements(ArrayInitializer initializer, Scope scope, JavaType array)
    {
        JavaType element = (array as ArrayType)?.Element ?? ErrorType.Instance;
        foreach (Expression value in initializer.Elements)
        {
            if (value is ArrayInitializer nested && element is ArrayType)
                CheckElements(nested, scope, nested.Type = element);
            else
                Body.Expressions.CheckAssignable(value, scope, element);
        }
    }
}
