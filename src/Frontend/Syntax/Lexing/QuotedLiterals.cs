using System.Buffers;
using System.Text;

namespace Tame.Frontend.Syntax;

/// <summary>The values of string literals, character literals and text blocks (JLS 3.10.4 to 3.10.7).</summary>
internal static class QuotedLiterals
{
    /// <summary>The offset of the character after the first backslash that starts no escape sequence, or -1.</summary>
    public static int FindIllegalEscape(ReadOnlySpan<byte> content, bool allowsSpace)
    {
        for (int at = 0; content[at..].IndexOf((byte)'\\') is >= 0 and int distance; at++)
        {
            at += distance + 1;
            if (!"btnfr\"'\\01234567\r\n"u8.Contains(content[at]) && !(allowsSpace && content[at] == 's'))
                return at;
        }
        return -1;
    }

    /// <summary>The content has no illegal escape.</summary>
    public static string StringValue(ReadOnlySpan<byte> content) => Unescape(Decode(content));

    /// <summary>The content starts after the line of the opening delimiter, and has no illegal escape.</summary>
    public static string TextBlockValue(ReadOnlySpan<byte> content)
    {
        string[] lines = Decode(content).Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        int indent = Indentation(lines[^1]);
        foreach (string line in lines)
        {
            if (Indentation(line) < line.Length)
                indent = Math.Min(indent, Indentation(line));
        }
        for (int i = 0; i < lines.Length; i++)
        {
            int end = lines[i].Length;
            while (end > 0 && IsWhitespace(lines[i][end - 1]))
                end--;
            lines[i] = lines[i][Math.Min(indent, end)..end];
        }
        return Unescape(string.Join('\n', lines));
    }

    private static int Indentation(string line)
    {
        int length = 0;
        while (length < line.Length && IsWhitespace(line[length]))
            length++;
        return length;
    }

    /// <summary>As <c>Character.isWhitespace</c>, which leaves out the spaces that do not break.</summary>
    private static bool IsWhitespace(char c) =>
        c is >= '\u001C' and <= '\u001F' || (char.IsWhiteSpace(c) && c is not ('\u0085' or '\u00A0' or '\u2007' or '\u202F'));

    /// <summary>Keeps the unpaired surrogates that <see cref="UnicodeEscapes"/> encodes.</summary>
    private static string Decode(ReadOnlySpan<byte> content)
    {
        if (!content.Contains((byte)0xED))
            return Encoding.UTF8.GetString(content);
        char[] units = new char[content.Length];
        int length = 0;
        while (true)
        {
            OperationStatus status = System.Text.Unicode.Utf8.ToUtf16(content, units.AsSpan(length), out int read, out int written, false);
            length += written;
            if (status == OperationStatus.Done)
                return new string(units, 0, length);
            units[length++] = (char)(0xD000 | ((content[read + 1] & 0x3F) << 6) | (content[read + 2] & 0x3F));
            content = content[(read + 3)..];
        }
    }

    private static string Unescape(string text)
    {
        if (!text.Contains('\\'))
            return text;
        Span<char> value = text.Length <= 256 ? stackalloc char[text.Length] : new char[text.Length];
        int length = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (text[at] != '\\')
                value[length++] = text[at];
            else if (text[++at] != '\n')
                value[length++] = Escaped(text, ref at);
        }
        return new string(value[..length]);
    }

    private static char Escaped(string text, ref int at)
    {
        char first = text[at];
        if (first is < '0' or > '7')
            return first switch { 'b' => '\b', 't' => '\t', 'n' => '\n', 'f' => '\f', 'r' => '\r', 's' => ' ', _ => first };
        int value = first - '0';
        for (int more = first <= '3' ? 2 : 1; more > 0 && at + 1 < text.Length && text[at + 1] is >= '0' and <= '7'; more--)
            value = (value * 8) + text[++at] - '0';
        return (char)value;
    }
}
