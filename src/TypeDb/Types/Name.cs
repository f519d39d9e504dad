using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace Tame.TypeDb.Types;

/// <summary>An interned identifier, dotted package name or binary class name. Compare by reference.</summary>
internal sealed class Name
{
    // Most names are short, and hold their bytes themselves.
    private readonly Vector128<byte> shortBytes;
    private readonly byte[]? longBytes;
    private readonly byte shortLength;
    private string? text;

    internal Name(ReadOnlySpan<byte> utf8, ulong hash, int id)
    {
        Hash = hash;
        Id = id;
        if (utf8.Length >= Vector128<byte>.Count)
        {
            longBytes = utf8.ToArray();
            return;
        }
        utf8.CopyTo(MemoryMarshal.AsBytes(new Span<Vector128<byte>>(ref shortBytes)));
        shortLength = (byte)utf8.Length;
    }

    public ReadOnlySpan<byte> Utf8 => longBytes ?? MemoryMarshal.AsBytes(new ReadOnlySpan<Vector128<byte>>(in shortBytes))[..shortLength];

    public string Text => text ??= Encoding.UTF8.GetString(Utf8);

    /// <summary>Depends on the text alone.</summary>
    public ulong Hash { get; }

    /// <summary>Dense within one store. It depends on thread timing, so it never decides an order or an output.</summary>
    public int Id { get; }

    /// <summary>The bytes padded with zeros, if they are fewer than a vector's; else all zeros.</summary>
    public Vector128<byte> Short => shortBytes;

    /// <summary>What kind of word the lexer has found this to be, or zero. It depends on the text alone.</summary>
    public byte WordKind { get; set; }

    public bool IsEmpty => Utf8.IsEmpty;

    public override int GetHashCode() => (int)Hash;

    public override string ToString() => Text;
}
