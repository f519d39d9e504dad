using System.Text;
using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>
/// A file after its Unicode escapes are translated (JLS 3.3), so that the lexer never meets one. The text is UTF-8, except that an
/// unpaired surrogate is encoded as if it were a character.
/// </summary>
internal sealed class UnicodeEscapes
{
    /// <summary>Where each escape ends in the translated text and in the source.</summary>
    private readonly List<(int Translated, int Source)> ends;
    private int recent;

    private UnicodeEscapes(ReadOnlySpan<byte> source, SyntaxErrors errors)
    {
        ends = new(source.Count("\\u"u8) + 1) { (0, 0) };
        byte[] text = GC.AllocateUninitializedArray<byte>(source.Length);
        int read = 0, written = 0;
        while (source[read..].IndexOf((byte)'\\') is >= 0 and int distance)
        {
            bool isEscape = source[(read + distance)..] is [_, (byte)'u', ..];
            int plain = isEscape ? distance : Math.Min(distance + 2, source.Length - read);
            source.Slice(read, plain).CopyTo(text.AsSpan(written));
            read += plain;
            written += plain;
            if (isEscape)
            {
                written += Encode(ReadCodePoint(source, ref read, errors), text.AsSpan(written));
                ends.Add((written, read));
            }
        }
        source[read..].CopyTo(text.AsSpan(written));
        Text = new ArraySegment<byte>(text, 0, written + source.Length - read);
    }

    public ArraySegment<byte> Text { get; }

    /// <summary>Null when there is nothing to translate, as in most files.</summary>
    public static UnicodeEscapes? Translate(ReadOnlySpan<byte> source, SyntaxErrors errors) =>
        source.IndexOf("\\u"u8) < 0 ? null : new UnicodeEscapes(source, errors);

    /// <summary>Takes constant time on average, because the lexer asks in nearly ascending order.</summary>
    public int SourceOffset(int translated)
    {
        while (ends[recent].Translated > translated)
            recent--;
        while (recent + 1 < ends.Count && ends[recent + 1].Translated <= translated)
            recent++;
        return ends[recent].Source + translated - ends[recent].Translated;
    }

    private static int ReadCodePoint(ReadOnlySpan<byte> source, ref int at, SyntaxErrors errors)
    {
        int start = at;
        if (ReadUnit(source, ref at) is not { } unit)
        {
            errors.Report(
                SyntaxCodes.IllegalEscape, start, at, @"a Unicode escape needs four hexadecimal digits after \u, even in a comment");
            return '$';
        }
        int next = at;
        if (!char.IsHighSurrogate(unit) || !source[at..].StartsWith("\\u"u8) || ReadUnit(source, ref next) is not { } low
            || !char.IsLowSurrogate(low))
            return unit;
        at = next;
        return char.ConvertToUtf32(unit, low);
    }

    private static char? ReadUnit(ReadOnlySpan<byte> source, ref int at)
    {
        at++;
        while (at < source.Length && source[at] == 'u')
            at++;
        int unit = 0;
        for (int end = at + 4; at < end; at++)
        {
            if (at == source.Length || !char.IsAsciiHexDigit((char)source[at]))
                return null;
            // With no branch, since digits and letters come in no order: a letter has bit 6, and its low bits count from one.
            unit = (unit << 4) | ((source[at] & 0xF) + (9 * (source[at] >> 6)));
        }
        return (char)unit;
    }

    private static int Encode(int codePoint, Span<byte> destination)
    {
        if (Rune.TryCreate(codePoint, out Rune rune))
            return rune.EncodeToUtf8(destination);
        destination[0] = 0xED;
        destination[1] = (byte)(0x80 | ((codePoint >> 6) & 0x3F));
        destination[2] = (byte)(0x80 | (codePoint & 0x3F));
        return 3;
    }
}
