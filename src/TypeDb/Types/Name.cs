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
    }

    public ReadOnlySpan<byte> Utf8 => utf8;

    public string Text => text ??= Encoding.UTF8.GetString(utf8);

    /// <summary>Depends on the text alone.</summary>
    public ulong Hash { get; }

    /// <summary>Dense within one store. It depends on thread timing, so it never decides an order or an output.</summary>
    public int Id { get; }

    public bool IsEmpty => utf8.Length == 0;

    public override int GetHashCode() => (int)Hash;

    public override string ToString() => Text;
}
