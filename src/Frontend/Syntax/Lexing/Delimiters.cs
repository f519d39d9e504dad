using System.Buffers;

namespace Tame.Frontend.Syntax;

/// <summary>Finds where comments, quoted literals and bodies end, with vectorised searches and without making tokens.</summary>
internal static class Delimiters
{
    private static readonly SearchValues<byte> Structural = SearchValues.Create("{}\"'/"u8);
    private static readonly SearchValues<byte> InQuotes = SearchValues.Create("\"'\\\r\n"u8);

    public static int EndOfLine(ReadOnlySpan<byte> text, int at) =>
        text[at..].IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int distance ? at + distance : text.Length;

    /// <summary>Past the <c>*/</c> of the comment that opens at <paramref name="start"/>, or -1.</summary>
    public static int EndOfComment(ReadOnlySpan<byte> text, int start) =>
        text[(start + 2)..].IndexOf("*/"u8) is >= 0 and int distance ? start + distance + 4 : -1;

    /// <summary>
    /// Past the string, character literal or text block at <paramref name="start"/>. An open one takes its line, or the file.
    /// </summary>
    public static int EndOfQuoted(ReadOnlySpan<byte> text, int start, out bool isClosed)
    {
        bool isBlock = IsTextBlock(text, start);
        ReadOnlySpan<byte> quote = text.Slice(start, isBlock ? 3 : 1);
        isClosed = false;
        for (int at = start + quote.Length; at < text.Length && text[at..].IndexOfAny(InQuotes) is >= 0 and int distance; at++)
        {
            at += distance;
            if (text[at] == '\\')
            {
                at += text[(at + 1)..] is [(byte)'\n' or (byte)'\r', ..] ? 0 : 1;
            }
            else if (text[at..].StartsWith(quote))
            {
                isClosed = true;
                return at + quote.Length;
            }
            else if (!isBlock && text[at] is (byte)'\n' or (byte)'\r')
            {
                return at;
            }
        }
        return text.Length;
    }

    public static bool IsTextBlock(ReadOnlySpan<byte> text, int start) => text[start..].StartsWith("\"\"\""u8);

    /// <summary>Past the brace that closes the body whose content starts at <paramref name="at"/>, or -1.</summary>
    public static int EndOfBody(ReadOnlySpan<byte> text, int at)
    {
        int depth = 1;
        while (depth > 0 && (at = PastNextBrace(text, at)) >= 0)
            depth += text[at - 1] == '{' ? 1 : -1;
        return at;
    }

    /// <summary>The number of opening braces less the number of closing ones.</summary>
    public static int BraceBalance(ReadOnlySpan<byte> text)
    {
        int balance = 0;
        for (int at = 0; (at = PastNextBrace(text, at)) >= 0;)
            balance += text[at - 1] == '{' ? 1 : -1;
        return balance;
    }

    private static int PastNextBrace(ReadOnlySpan<byte> text, int at)
    {
        while (at >= 0 && text[at..].IndexOfAny(Structural) is >= 0 and int distance)
        {
            at += distance;
            if (text[at] is (byte)'{' or (byte)'}')
                return at + 1;
            at = text[at..] switch
            {
                [(byte)'/', (byte)'/', ..] => EndOfLine(text, at),
                [(byte)'/', (byte)'*', ..] => EndOfComment(text, at),
                [(byte)'/', ..] => at + 1,
                _ => EndOfQuoted(text, at, out _),
            };
        }
        return -1;
    }
}
