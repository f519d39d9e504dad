using System.Runtime.InteropServices;
using System.Text;

namespace Tame.Frontend.Syntax;

/// <summary>A source file as valid UTF-8 without a byte-order mark. Immutable and thread-safe.</summary>
internal sealed class SourceText
{
    private int[]? lineStarts;

    private SourceText(ArraySegment<byte> bytes, int[] undecodable, string encodingName)
    {
        Bytes = bytes;
        Undecodable = undecodable;
        EncodingName = encodingName;
    }

    public ReadOnlySpan<byte> Utf8 => Bytes;

    public ArraySegment<byte> Bytes { get; }

    /// <summary>The offsets, ascending, at which U+FFFD stands for bytes that the encoding does not define.</summary>
    public int[] Undecodable { get; }

    public string EncodingName { get; }

    private int[] LineStarts => lineStarts ??= FindLineStarts(Utf8);

    /// <summary>A byte-order mark overrides <paramref name="encoding"/>, which is UTF-8 when null. Valid UTF-8 is not copied.</summary>
    public static SourceText Decode(ReadOnlyMemory<byte> bytes, Encoding? encoding)
    {
        (Encoding actual, int markLength) = bytes.Span switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (encoding ?? Encoding.UTF8, 0),
        };
        bytes = bytes[markLength..];
        if (actual is UTF8Encoding && System.Text.Unicode.Utf8.IsValid(bytes.Span))
            return new SourceText(MemoryMarshal.TryGetArray(bytes, out ArraySegment<byte> shared) ? shared : bytes.ToArray(), [], "UTF-8");
        byte[] utf8 = Transcode(bytes.Span, actual, "\uFFFD");
        return new SourceText(utf8, FindUndecodable(bytes.Span, actual, utf8), actual.WebName.ToUpperInvariant());
    }

    public static SourceText From(string text) => new(Encoding.UTF8.GetBytes(text.StartsWith('\uFEFF') ? text[1..] : text), [], "UTF-8");

    /// <summary>The same text in memory of its own.</summary>
    public SourceText Copy() => new(Bytes.ToArray(), Undecodable, EncodingName);

    /// <summary>Both start at 1. Columns count UTF-16 units, a tab as one.</summary>
    public (int Line, int Column) Locate(int offset)
    {
        offset = Math.Clamp(offset, 0, Bytes.Count);
        int found = Array.BinarySearch(LineStarts, offset);
        int line = found >= 0 ? found : ~found - 1;
        return (line + 1, Encoding.UTF8.GetCharCount(Utf8[LineStarts[line]..offset]) + 1);
    }

    /// <summary>The inverse of <see cref="Locate"/>. A position past the end of its line or of the file stands for that end.</summary>
    public int OffsetOf(int line, int column)
    {
        if (line > LineStarts.Length)
            return Bytes.Count;
        line = Math.Max(line, 1);
        ReadOnlySpan<byte> content = Line(line);
        int length = 0;
        for (int units = 1; units < column && length < content.Length;)
        {
            Rune.DecodeFromUtf8(content[length..], out Rune rune, out int size);
            length += size;
            units += rune.Utf16SequenceLength;
        }
        return LineStarts[line - 1] + length;
    }

    /// <summary>Without its terminator; empty for a line that the file does not have.</summary>
    public string LineText(int line) => line < 1 || line > LineStarts.Length ? "" : Encoding.UTF8.GetString(Line(line));

    private ReadOnlySpan<byte> Line(int line) =>
        Utf8[LineStarts[line - 1]..(line < LineStarts.Length ? LineStarts[line] : Bytes.Count)].TrimEnd("\r\n"u8);

    private static int[] FindLineStarts(ReadOnlySpan<byte> text)
    {
        List<int> starts = [0];
        for (int at = 0; text[at..].IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int distance;)
        {
            at += distance;
            at += text[at..].StartsWith("\r\n"u8) ? 2 : 1;
            starts.Add(at);
        }
        return [.. starts];
    }

    private static byte[] Transcode(ReadOnlySpan<byte> bytes, Encoding encoding, string replacement)
    {
        var replacing = (Encoding)encoding.Clone();
        replacing.DecoderFallback = new DecoderReplacementFallback(replacement);
        return Encoding.UTF8.GetBytes(replacing.GetString(bytes));
    }

    /// <summary>A file may hold a real U+FFFD, so decode again with another replacement of the same length and see what differs.</summary>
    private static int[] FindUndecodable(ReadOnlySpan<byte> bytes, Encoding encoding, ReadOnlySpan<byte> utf8)
    {
        if (utf8.IndexOf("\uFFFD"u8) < 0)
            return [];
        byte[] other = Transcode(bytes, encoding, "\uFFFC");
        List<int> offsets = [];
        for (int at = 0; (at += utf8[at..].CommonPrefixLength(other.AsSpan(at))) < utf8.Length; at++)
            offsets.Add(at - 2);
        return [.. offsets];
    }
}
