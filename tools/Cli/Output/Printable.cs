using System.Globalization;
using System.Text;

namespace Tame.Cli.Output;

/// <summary>Text from sources and file names, made safe for a terminal.</summary>
internal static class Printable
{
    /// <summary>Writes control and format characters, which could move the cursor or reorder the line, as Java escapes.</summary>
    public static string Of(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return text;
        var safe = new StringBuilder();
        foreach (char c in text)
        {
            if (c == '\t')
                safe.Append("    ");
            else if (IsUnsafe(c))
                safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}");
            else
                safe.Append(c);
        }
        return safe.ToString();
    }

    /// <summary>How many terminal cells <see cref="Of"/> of the text fills.</summary>
    public static int Width(string text) => Of(text).EnumerateRunes().Sum(rune => rune.Value switch
    {
        _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark => 0,
        // East Asian wide characters and emoji.
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF)
            or (>= 0xFF00 and <= 0xFF60) or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD) => 2,
        _ => 1,
    });

    private static bool IsUnsafe(char c) => char.GetUnicodeCategory(c)
        is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}
