using System.Numerics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>
/// The operations of constant expressions (JLS 15.29), on values as <see cref="ClassDeclaration.ConstantOf"/> represents them.
/// Each gives null when an operand is null or of the wrong type, or when it would throw. <see cref="ConstantChain"/> concatenates.
/// </summary>
internal static class ConstantFolding
{
    private static readonly object True = true;
    private static readonly object False = false;

    /// <summary>A cast or an assignment to a primitive type or <c>String</c> (JLS 5.1.2, 5.1.3).</summary>
    public static object? Convert(object? value, JavaType target) => (value, target) switch
    {
        (string, _) => target == ClassType.String ? value : null,
        (bool, _) => target == PrimitiveType.Boolean ? value : null,
        (not null, PrimitiveType primitive) => primitive.Primitive switch
        {
            PrimitiveKind.Byte => (int)(sbyte)ToInt(value),
            PrimitiveKind.Short => (int)(short)ToInt(value),
            PrimitiveKind.Char => (int)(char)ToInt(value),
            PrimitiveKind.Int => value is int ? value : ToInt(value),
            PrimitiveKind.Long => ToLong(value),
            PrimitiveKind.Float => ToFloat(value),
            PrimitiveKind.Double => ToDouble(value),
            _ => null,
        },
        _ => null,
    };

    /// <summary>JLS 5.2: whether an <c>int</c> constant is representable in a narrower type.</summary>
    public static bool Fits(object? value, JavaType target) =>
        value is int && target is PrimitiveType { Primitive: <= PrimitiveKind.Int } && value.Equals(Convert(value, target));

    public static object? Unary(UnaryOperator op, object? operand) => (op, operand) switch
    {
        (UnaryOperator.Plus, int or long or float or double) => operand,
        (UnaryOperator.Minus, int value) => -value,
        (UnaryOperator.Minus, long value) => -value,
        (UnaryOperator.Minus, float value) => -value,
        (UnaryOperator.Minus, double value) => -value,
        (UnaryOperator.Complement, int value) => ~value,
        (UnaryOperator.Complement, long value) => ~value,
        (UnaryOperator.Not, bool value) => Box(!value),
        _ => null,
    };

    /// <summary>Any binary operation but string concatenation.</summary>
    public static object? Binary(BinaryOperator op, object? left, object? right) => (left, right) switch
    {
        (null, _) or (_, null) => null,
        (bool a, bool b) => Logical(op, a, b),
        (string a, string b) => op is BinaryOperator.Equal or BinaryOperator.NotEqual ? Box(a == b == (op == BinaryOperator.Equal)) : null,
        (bool or string, _) or (_, bool or string) => null,
        (double, _) or (_, double) => Arithmetic(op, ToDouble(left), ToDouble(right)),
        (float, _) or (_, float) => Arithmetic(op, ToFloat(left), ToFloat(right)),
        (int a, int b) => Integral(op, a, b),
        (int a, _) when op is >= BinaryOperator.ShiftLeft and <= BinaryOperator.UnsignedShiftRight => Integral(op, a, ToInt(right)),
        _ => Integral(op, ToLong(left), ToLong(right)),
    };

    /// <summary>A conditional of the given type. It is constant only if all three operands are.</summary>
    public static object? Conditional(object? condition, object? whenTrue, object? whenFalse, JavaType type) =>
        condition is bool holds && whenTrue is not null && whenFalse is not null ? Convert(holds ? whenTrue : whenFalse, type) : null;

    /// <summary>The type that a value has after numeric promotion.</summary>
    public static JavaType PromotedTypeOf(object? value) => value switch
    {
        int => PrimitiveType.Int,
        long => PrimitiveType.Long,
        float => PrimitiveType.Float,
        double => PrimitiveType.Double,
        bool => PrimitiveType.Boolean,
        string => ClassType.String,
        _ => ErrorType.Instance,
    };

    private static object? Logical(BinaryOperator op, bool a, bool b) => op switch
    {
        BinaryOperator.And or BinaryOperator.ConditionalAnd => Box(a && b),
        BinaryOperator.Or or BinaryOperator.ConditionalOr => Box(a || b),
        BinaryOperator.Xor or BinaryOperator.NotEqual => Box(a != b),
        BinaryOperator.Equal => Box(a == b),
        _ => null,
    };

    private static object? Integral<T>(BinaryOperator op, T a, T b)
        where T : struct, IBinaryInteger<T> => op switch
        {
            BinaryOperator.Divide or BinaryOperator.Remainder when b == T.Zero => null,
            // Dividing the least value by -1 overflows silently in Java, and throws in .NET.
            BinaryOperator.Divide when b == -T.One => -a,
            BinaryOperator.Remainder when b == -T.One => T.Zero,
            BinaryOperator.ShiftLeft => a << int.CreateTruncating(b),
            BinaryOperator.ShiftRight => a >> int.CreateTruncating(b),
            BinaryOperator.UnsignedShiftRight => a >>> int.CreateTruncating(b),
            BinaryOperator.And => a & b,
            BinaryOperator.Xor => a ^ b,
            BinaryOperator.Or => a | b,
            _ => Arithmetic(op, a, b),
        };

    private static object? Arithmetic<T>(BinaryOperator op, T a, T b)
        where T : struct, INumber<T> => op switch
        {
            BinaryOperator.Multiply => a * b,
            BinaryOperator.Divide => a / b,
            BinaryOperator.Remainder => a % b,
            BinaryOperator.Add => a + b,
            BinaryOperator.Subtract => a - b,
            BinaryOperator.Less => Box(a < b),
            BinaryOperator.Greater => Box(a > b),
            BinaryOperator.LessOrEqual => Box(a <= b),
            BinaryOperator.GreaterOrEqual => Box(a >= b),
            BinaryOperator.Equal => Box(a == b),
            BinaryOperator.NotEqual => Box(a != b),
            _ => null,
        };

    // Conversions from floating point saturate and take NaN to zero, in .NET as in Java.
    private static int ToInt(object value) => value is float or double ? (int)ToDouble(value) : (int)ToLong(value);

    private static long ToLong(object value) => value switch
    {
        int number => number,
        long number => number,
        _ => (long)ToDouble(value),
    };

    private static float ToFloat(object value) => value is int or long ? ToLong(value) : (float)ToDouble(value);

    private static double ToDouble(object value) => value switch
    {
        float number => number,
        double number => number,
        _ => (double)ToLong(value),
    };

    private static object Box(bool value) => value ? True : False;
}
