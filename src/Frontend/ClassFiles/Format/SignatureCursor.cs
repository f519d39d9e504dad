using System.Buffers;

namespace Tame.Frontend.ClassFiles;

/// <summary>The tokens of a signature (JVMS 4.7.9.1). Past the end, every character is NUL.</summary>
internal ref struct SignatureCursor(ReadOnlySpan<byte> signature)
{
    private static readonly SearchValues<byte> Delimiters = SearchValues.Create(".;[<>:"u8);

    private ReadOnlySpan<byte> rest = signature;

    public readonly bool AtEnd => rest.IsEmpty;

    public readonly char Next => rest.IsEmpty ? '\0' : (char)rest[0];

    public char Take()
    {
        char next = Next;
        rest = rest[Math.Min(1, rest.Length)..];
        return next;
    }

    public bool Accept(char expected)
    {
        if (Next != expected)
            return false;
        rest = rest[1..];
        return true;
    }

    /// <summary>Moves to a type parameter's next bound, if there is one. The class bound may be empty.</summary>
    public bool AcceptBound()
    {
        if (!Accept(':'))
            return false;
        Accept(':');
        return Next != '>';
    }

    /// <summary>A simple name, or a class name with its package.</summary>
    public ReadOnlySpan<byte> Identifier()
    {
        ReadOnlySpan<byte> identifier = rest[..Math.Max(0, rest.IndexOfAny(Delimiters))];
        rest = rest[identifier.Length..];
        return identifier;
    }

    /// <summary>Skips one type of a valid signature.</summary>
    public void SkipType()
    {
        rest = rest.TrimStart((byte)'[');
        if (Take() is not ('L' or 'T'))
            return;
        for (int depth = 0; Take() is var next && (next != ';' || depth > 0);)
            depth += next == '<' ? 1 : next == '>' ? -1 : 0;
    }
}
