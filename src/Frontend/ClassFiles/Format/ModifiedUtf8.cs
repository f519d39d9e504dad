using System.Text;

namespace Tame.Frontend.ClassFiles;

/// <summary>The text encoding of class files (JVMS 4.4.7), which encodes NUL in two bytes and each surrogate on its own.</summary>
internal static class ModifiedUtf8
{
    /// <summary>A byte that fits no sequence becomes U+FFFD.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        if (Ascii.IsValid(bytes))
            return Encoding.ASCII.GetString(bytes);
        var text = new StringBuilder(bytes.Length);
        while (!bytes.IsEmpty)
        {
            (int unit, int length) = bytes switch
            {
                [< 0x80 and var only, ..] => (only, 1),
                [>= 0xC0 and < 0xE0 and var high, var low, ..] => (((high & 0x1F) << 6) | (low & 0x3F), 2),
                [>= 0xE0 and < 0xF0 and var high, var middle, var low, ..] =>
                    (((high & 0x0F) << 12) | ((middle & 0x3F) << 6) | (low & 0x3F), 3),
                _ => (0xFFFD, 1),
            };
            text.Append((char)unit);
            bytes = bytes[length..];
        }
        return text.ToString();
    }

    public static byte[] Encode(string text)
    {
        var bytes = new List<byte>(text.Length);
        foreach (char unit in text)
        {
            if (unit is > '\0' and < '\u0080')
                bytes.Add((byte)unit);
            else if (unit < '\u0800')
                bytes.AddRange((byte)(0xC0 | (unit >> 6)), (byte)(0x80 | (unit & 0x3F)));
            else
                bytes.AddRange((byte)(0xE0 | (unit >> 12)), (byte)(0x80 | ((unit >> 6) & 0x3F)), (byte)(0x80 | (unit & 0x3F)));
        }
        return [.. bytes];
    }

    public static Name InternModified(this NameTable names, ReadOnlySpan<byte> bytes) =>
        Ascii.IsValid(bytes) ? names.Intern(bytes) : names.Intern(Decode(bytes));

    /// <summary>Interns a class or package name in internal form (JVMS 4.2.1), with dots for its slashes.</summary>
    public static Name InternDotted(this NameTable names, ReadOnlySpan<byte> internalName)
    {
        Span<byte> dotted = internalName.Length <= 256 ? stackalloc byte[internalName.Length] : new byte[internalName.Length];
        internalName.Replace(dotted, (byte)'/', (byte)'.');
        return names.InternModified(dotted);
    }

    public static ClassSymbol InternalClass(this TypeStore store, ReadOnlySpan<byte> internalName) =>
        store.Class(store.Names.InternDotted(internalName));
}
