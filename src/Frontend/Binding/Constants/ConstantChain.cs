using System.Globalization;
using System.Numerics;
using System.Text;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>
/// Folds <c>a op b op c ...</c> from the left. A run of concatenations takes linear time, provided that
/// <see cref="Value"/> is read only at its end.
/// </summary>
internal struct ConstantChain(object? first, JavaType firstType)
{
    // Far more than a class file can hold. Without a limit, forty declarations that each double one would fill any memory.
    private const int LongestString = 1 << 24;

    private object? value = first;
    private JavaType type = firstType;
    private StringBuilder? text;

    /// <summary>Null once any part is not constant.</summary>
    public readonly object? Value => text?.ToString() ?? value;

    /// <summary>The string conversion of a constant (JLS 5.1.11).</summary>
    public static string Text(object value, JavaType type) => value switch
    {
        bool truth => truth ? "true" : "false",
        int code when type == PrimitiveType.Char => ((char)code).ToString(),
        float number => Decimal(number),
        double number => Decimal(number),
        _ => string.Create(CultureInfo.InvariantCulture, $"{value}"),
    };

    public void Apply(BinaryOperator op, object? right, JavaType rightType)
    {
        if (value is null || right is null)
        {
            (value, text) = (null, null);
        }
        else if (op == BinaryOperator.Add && (text is not null || value is string || right is string))
        {
            (text ??= new StringBuilder(Text(value, type))).Append(Text(right, rightType));
            if (text.Length > LongestString)
                (value, text) = (null, null);
        }
        else
        {
            value = ConstantFolding.Binary(op, Value, right);
            (type, text) = (ConstantFolding.PromotedTypeOf(value), null);
        }
    }

    /// <summary>
    /// As <c>Double.toString</c> and <c>Float.toString</c> specify: the shortest decimal, of at least two digits, that is closest.
    /// </summary>
    private static string Decimal<T>(T number)
        where T : IFloatingPointIeee754<T>
    {
        string sign = T.IsNegative(number) ? "-" : "";
        if (!T.IsFinite(number) || T.IsZero(number))
            return T.IsNaN(number) ? "NaN" : sign + (T.IsZero(number) ? "0.0" : "Infinity");
        number = T.Abs(number);
        string scientific;
        int precision = 1;
        do
            scientific = number.ToString($"E{precision++}", CultureInfo.InvariantCulture);
        while (T.Parse(scientific, CultureInfo.InvariantCulture) != number);
        string[] parts = scientific.Split('E');
        string digits = parts[0].Remove(1, 1).TrimEnd('0');
        int exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        return sign + exponent switch
        {
            < -3 or >= 7 => string.Create(CultureInfo.InvariantCulture, $"{digits.PadRight(2, '0').Insert(1, ".")}E{exponent}"),
            < 0 => "0." + new string('0', -exponent - 1) + digits,
            _ => digits.PadRight(exponent + 2, '0').Insert(exponent + 1, "."),
        };
    }
}
