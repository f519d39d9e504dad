using System.Globalization;
using System.Numerics;
using System.Text;

namespace Tame.Frontend.Syntax;

/// <summary>A numeric literal's kind, value and length, or what is wrong with it.</summary>
internal readonly record struct NumberLiteral(TokenKind Kind, object? Value, int Length, string? Error = null);

/// <summary>Reads integer and floating-point literals (JLS 3.10.1, 3.10.2).</summary>
internal static class NumberLiterals
{
    private static readonly object[] SmallInts = [.. Enumerable.Range(0, 256).Select(value => (object)value)];

    public static object Box(int value) => (uint)value < SmallInts.Length ? SmallInts[value] : value;

    /// <summary>The text starts with a digit, or with a dot and a digit.</summary>
    public static NumberLiteral Read(ReadOnlySpan<byte> text)
    {
        int radix = text[0] != '0' ? 10 : Lower(text, 1) switch { 'x' => 16, 'b' => 2, _ => 10 };
        int start = radix == 10 ? 0 : 2, at = start;
        string? error = null;
        bool hasDigits = SkipDigits(text, ref at, radix, ref error);
        int integerEnd = at;
        if (radix != 2 && text[at..] is [(byte)'.', ..])
        {
            at++;
            hasDigits |= SkipDigits(text, ref at, radix, ref error);
        }
        int fractionEnd = at;
        if (radix != 2 && Lower(text, at) == (radix == 16 ? 'p' : 'e'))
        {
            at += text[(at + 1)..] is [(byte)'+' or (byte)'-', ..] ? 2 : 1;
            if (!SkipDigits(text, ref at, 10, ref error))
                error = "the exponent of a floating-point literal needs a digit";
        }
        else if (radix == 16 && at > integerEnd)
        {
            error = "a hexadecimal floating-point literal needs an exponent, such as p0";
        }
        if (!hasDigits)
            error = $"a {(radix == 16 ? "hexadecimal" : "binary")} literal needs at least one digit";

        char suffix = Lower(text, at);
        bool hasFloatSuffix = radix != 2 && suffix is 'f' or 'd';
        bool isInteger = at == integerEnd && !hasFloatSuffix;
        int length = hasFloatSuffix || (isInteger && suffix == 'l') ? at + 1 : at;
        if (error is not null)
            return Malformed(length, error);
        return isInteger
            ? Integer(text[start..at], radix == 10 && text[0] == '0' ? 8 : radix, suffix == 'l', length)
            : Floating(text[start..at], fractionEnd - start, radix, suffix == 'f', length);
    }

    private static NumberLiteral Malformed(int length, string error) => new(TokenKind.Error, null, length, error);

    private static char Lower(ReadOnlySpan<byte> text, int at) => at < text.Length ? (char)(text[at] | 0x20) : ' ';

    public static int DigitValue(int digit) => digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10;

    private static bool SkipDigits(ReadOnlySpan<byte> text, ref int at, int radix, ref string? error)
    {
        int start = at;
        while (at < text.Length
            && (text[at] == '_' || (radix == 16 ? char.IsAsciiHexDigit((char)text[at]) : char.IsAsciiDigit((char)text[at]))))
            at++;
        if (at > start && (text[start] == '_' || text[at - 1] == '_'))
            error = "an underscore in a number must stand between digits";
        return at > start;
    }

    private static NumberLiteral Integer(ReadOnlySpan<byte> digits, int radix, bool isLong, int length)
    {
        ulong value = 0;
        bool overflows = false;
        foreach (byte digit in digits)
        {
            if (digit == '_')
                continue;
            uint next = (uint)DigitValue(digit);
            if (next >= radix)
            {
                return Malformed(
                    length, $"{(char)digit} is not {(radix == 2 ? "a binary digit" : "an octal digit; a leading 0 makes a number octal")}");
            }
            overflows |= Math.BigMul(value, (ulong)radix, out ulong shifted) != 0 || shifted + next < shifted;
            value = shifted + next;
        }
        ulong signBit = isLong ? 1UL << 63 : 1UL << 31;
        if (overflows || value > (radix == 10 ? signBit : signBit - 1 + signBit))
            return Malformed(length, TooLarge(isLong));
        TokenKind kind = radix == 10 && value == signBit ? TokenKind.NegatedOnlyLiteral
            : isLong ? TokenKind.LongLiteral
            : TokenKind.IntLiteral;
        return new NumberLiteral(kind, isLong ? (long)value : Box((int)value), length);
    }

    public static string TooLarge(bool isLong) =>
        isLong ? "this number is too large for a long" : "this number is too large for an int; add L to make it a long";

    private static NumberLiteral Floating(ReadOnlySpan<byte> text, int mantissaLength, int radix, bool isFloat, int length)
    {
        double value = radix == 16 ? Hexadecimal(text[..mantissaLength], Plain(text[(mantissaLength + 1)..]), isFloat)
            : isFloat ? float.Parse(Plain(text), CultureInfo.InvariantCulture)
            : double.Parse(Plain(text), CultureInfo.InvariantCulture);
        string type = isFloat ? "float" : "double";
        if (double.IsInfinity(isFloat ? (float)value : value))
            return Malformed(length, $"this number is too large for a {type}");
        if (value == 0 && text[..mantissaLength].ContainsAnyExcept("0._"u8))
            return Malformed(length, $"this number is too small for a {type}: it would round to zero");
        return isFloat ? new(TokenKind.FloatLiteral, (float)value, length) : new(TokenKind.DoubleLiteral, value, length);
    }

    private static string Plain(ReadOnlySpan<byte> text) => Encoding.ASCII.GetString(text).Replace("_", "", StringComparison.Ordinal);

    /// <summary>Rounds once, to nearest and ties to even, at the precision that the type has at the value's magnitude.</summary>
    private static double Hexadecimal(ReadOnlySpan<byte> digits, string exponentText, bool isFloat)
    {
        long exponent = (long)Math.Clamp(double.Parse(exponentText, CultureInfo.InvariantCulture), -1e12, 1e12);
        ulong mantissa = 0;
        bool isFraction = false;
        foreach (byte digit in digits)
        {
            isFraction |= digit == '.';
            if (digit is (byte)'.' or (byte)'_')
                continue;
            // Digits far below the last place only decide ties, so they collapse into the lowest bit.
            bool fits = mantissa >> 58 == 0;
            mantissa = fits ? (mantissa << 4) | (uint)DigitValue(digit) : mantissa | (digit == '0' ? 0u : 1u);
            exponent += (fits ? 0 : 4) - (isFraction ? 4 : 0);
        }
        int bits = 64 - BitOperations.LeadingZeroCount(mantissa);
        long dropped = Math.Max(bits - (isFloat ? 24 : 53), (isFloat ? -149 : -1074) - exponent);
        if (dropped > bits)
            return 0;
        if (dropped > 0)
        {
            ulong half = 1UL << (int)(dropped - 1);
            mantissa = (mantissa + half - 1 + ((mantissa >> (int)dropped) & 1)) >> (int)dropped;
            exponent += dropped;
        }
        return Math.ScaleB(mantissa, (int)Math.Min(exponent, 2048));
    }
}
