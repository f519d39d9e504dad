namespace Tame.Frontend.Relations;

/// <summary>JLS 5.1.10.</summary>
internal static class CaptureConversion
{
    /// <summary>A captured variable goes to the dialect too, since a lazy join is one until it is opened (Tate 6.1).</summary>
    public static JavaType Capture(this TypeContext types, JavaType type) =>
        type is ClassType { HasWildcardArguments: true } or QuantifiedType or CapturedVariable ? types.Rules.Capture(types, type) : type;

    public static ClassType Capture(this TypeContext types, ClassType type) => (ClassType)types.Capture((JavaType)type);

    /// <summary>Java's own capture, on which a dialect's may build.</summary>
    public static ClassType CaptureWildcards(this TypeContext types, ClassType type, bool pins = true)
    {
        if (!type.HasWildcardArguments)
            return type;
        JavaType[] arguments = [.. type.Arguments];
        for (int i = 0; i < arguments.Length; i++)
        {
            if (arguments[i] is not WildcardType wildcard)
                continue;
            // Unlike the JLS, javac makes no variable whose two bounds are the same type.
            bool isPinned = pins && wildcard.Lower is { IsShared: true } lower
                && lower == (wildcard.Upper ?? types.DeclaredBounds(type, i).Upper)
                && (wildcard.Upper is not null || !types.IsBoundedByWildcard(type, i));
            arguments[i] = isPinned && wildcard.Lower is { } only ? only : new ArgumentCapture(types, wildcard, i);
        }
        ClassType captured = types.Store.Parameterized(type.Class, arguments, type.Outer is { } outer ? types.Capture(outer) : null);
        foreach (JavaType argument in arguments)
        {
            if (argument is ArgumentCapture variable)
                variable.Owner ??= captured;
        }
        return captured;
    }

    /// <summary>The bounds of a class's type parameter, with the type's arguments substituted.</summary>
    public static Bounds DeclaredBounds(this TypeContext types, ClassType type, int index)
    {
        ClassVariable[] parameters = types.Classes.Outline(type.Class).TypeParameters;
        if (index >= parameters.Length)
            return Bounds.None;
        Bounds bounds = types.Store.Rewrite(types.Classes.Bounds(parameters[index]), new ArgumentsOf(type));
        return bounds with { Upper = bounds.Upper.Range().Upper };
    }

    /// <summary>What a type argument is known to lie between: a wildcard's written bounds, or else the type itself.</summary>
    public static Bounds Range(this JavaType argument) =>
        argument is WildcardType wildcard ? new(wildcard.Upper ?? ClassType.Object, wildcard.Lower) : new(argument, argument);

    /// <summary>Whether the parameter's bound mentions one whose argument is a wildcard, and so is not known before capture.</summary>
    private static bool IsBoundedByWildcard(this TypeContext types, ClassType type, int index)
    {
        ClassVariable[] parameters = types.Classes.Outline(type.Class).TypeParameters;
        JavaType[] open = [.. parameters.Zip(type.Arguments).Where(pair => pair.Second is WildcardType).Select(pair => pair.First)];
        return index < parameters.Length && types.Classes.Bounds(parameters[index]).Upper.Mentions(open);
    }

    /// <summary>Its bounds are computed on demand, because implicit bounds can unfold for ever (Tate 3.2).</summary>
    private sealed class ArgumentCapture(TypeContext types, WildcardType wildcard, int index) : CapturedVariable(wildcard)
    {
        protected override Bounds ComputeBounds()
        {
            // Combining the bounds may ask about this variable, and must then see what is written.
            Bounds = new Bounds(Wildcard.Upper ?? ClassType.Object, Wildcard.Lower);
            return Owner is ClassType owner ? types.Rules.CapturedBounds(types, owner, index, Wildcard) : Bounds;
        }
    }
}
