using System.Runtime.Intrinsics;
using System.Text;

namespace Tame.TypeDb.Types;

/// <summary>An interned identifier, dotted package name or binary class name. Compare by reference.</summary>
internal sealed class Name
{
    private readonly byte[] utf8;
    private string? text;

    internal Name(byte[] utf8, ulong hash, int id)
    {
        this.utf8 = utf8;
        Hash = hash;
        Id = id;
        Span<byte> padded = stackalloc byte[Vector128<byte>.Count];
        if (utf8.Length < padded.Length)
            utf8.CopyTo(padded);
        Short = Vector128.Create<byte>(padded);
    }

    public ReadOnlySpan<byte> Utf8 => utf8;

    public string Text => text ??= Encoding.UTF8.GetString(utf8);

    /// <summary>Depends on the text alone.</summary>
    public ulong Hash { get; }

    /// <summary>Dense within one store. It depends on thread timing, so it never decides an order or an output.</summary>
    public int Id { get; }

    /// <summary>The bytes padded with zeros, if they are fewer than a vector's; else all zeros.</summary>
    public Vector128<byte> Short { get; }

    /// <summary>What kind of word the lexer has found this to be, or zero. It depends on the text alone.</summary>
    public byte WordKind { get; set; }

    public bool IsEmpty => utf8.Length == 0;

    public override int GetHashCode() => (int)Hash;

    public override string ToString() => Text;
}
