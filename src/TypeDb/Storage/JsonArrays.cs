using System.Buffers;
using System.Buffers.Text;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

/// <summary>
/// Writes nested JSON arrays from text that is escaped once and then copied, and can join several pieces into one string.
/// A project's members repeat a few thousand types, so this is several times cheaper than escaping each value.
/// </summary>
internal sealed class JsonArrays
{
    private static readonly SearchValues<byte> Special =
        SearchValues.Create([.. Enumerable.Range(0, 32).Select(c => (byte)c), (byte)'"', (byte)'\\']);

    private readonly ArrayBufferWriter<byte> buffer = new();
    private bool needsComma;

    public static byte[] Escape(string text) =>
        JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping).EncodedUtf8Bytes.ToArray();

    public JsonArrays Open() => Begin("["u8);

    public JsonArrays Close() => End("]"u8);

    public JsonArrays OpenString() => Begin("\""u8);

    public JsonArrays CloseString() => End("\""u8);

    /// <summary>Part of a string, already escaped.</summary>
    public JsonArrays Piece(ReadOnlySpan<byte> escaped)
    {
        buffer.Write(escaped);
        return this;
    }

    public JsonArrays String(ReadOnlySpan<byte> escaped) => OpenString().Piece(escaped).CloseString();

    public JsonArrays String(Name? name) => name is null ? Null() : String(name.Utf8.ContainsAny(Special) ? Escape(name.Text) : name.Utf8);

    public JsonArrays Null() => Begin([]).End("null"u8);

    public JsonArrays Number(int value)
    {
        Span<byte> digits = stackalloc byte[11];
        Utf8Formatter.TryFormat(value, digits, out int length);
        return Begin([]).End(digits[..length]);
    }

    /// <summary>What has been written since the last call.</summary>
    public byte[] Take()
    {
        byte[] json = buffer.WrittenSpan.ToArray();
        buffer.ResetWrittenCount();
        needsComma = false;
        return json;
    }

    private JsonArrays Begin(ReadOnlySpan<byte> text)
    {
        if (needsComma)
            buffer.Write(","u8);
        needsComma = false;
        return Piece(text);
    }

    private JsonArrays End(scoped ReadOnlySpan<byte> text)
    {
        needsComma = true;
        return Piece(text);
    }
}
