using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Tame.Frontend.Syntax;

/// <summary>The characters of identifiers (JLS 3.8).</summary>
internal static class JavaCharacters
{
    /// <summary>By byte: 1 for an ASCII letter, digit, <c>$</c> or <c>_</c>; 2 where a closer look is needed; else 0.</summary>
    private static ReadOnlySpan<byte> Classes =>
        "2222222220000022222222222222000000001000000000001111111111000000"u8
        + "0111111111111111111111111110000101111111111111111111111111100002"u8
        + "2222222222222222222222222222222222222222222222222222222222222222"u8
        + "2222222222222222222222222222222222222222222222222222222222222222"u8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAsciiPart(byte b) => Classes[b] == '1';

    /// <summary>Part of a non-ASCII character, or an ignorable control character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayBeOtherPart(byte b) => Classes[b] == '2';

    public static bool IsStart(Rune rune) => Rune.GetUnicodeCategory(rune)
        is <= UnicodeCategory.OtherLetter or UnicodeCategory.LetterNumber or UnicodeCategory.CurrencySymbol
        or UnicodeCategory.ConnectorPunctuation;

    public static bool IsPart(Rune rune) => IsStart(rune) || Rune.GetUnicodeCategory(rune)
        is UnicodeCategory.DecimalDigitNumber or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.NonSpacingMark;

    /// <summary>May stand inside an identifier, and is no part of its name.</summary>
    public static bool IsIgnorable(Rune rune) =>
        rune.Value is <= 8 or (>= 0xE and <= 0x1B) or (>= 0x7F and <= 0x9F) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format;

    public static bool IsIdentifier(string text) =>
        text.Length != 0 && IsStart(text.EnumerateRunes().First()) && text.EnumerateRunes().All(IsPart)
        && Keywords.KindOf(Encoding.UTF8.GetBytes(text)) == TokenKind.Identifier;
}
