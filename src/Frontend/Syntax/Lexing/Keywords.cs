using System.Text;

namespace Tame.Frontend.Syntax;

/// <summary>The reserved words (JLS 3.9), in a sparse table so that most identifiers miss at the first probe.</summary>
internal static class Keywords
{
    private const int Mask = 511;

    private static readonly (byte[]? Spelling, TokenKind Kind)[] Table = Build();

    public static TokenKind KindOf(ReadOnlySpan<byte> word)
    {
        if (word.Length == 1)
            return word[0] == '_' ? TokenKind.Underscore : TokenKind.Identifier;
        for (int slot = Hash(word); Table[slot].Spelling is { } spelling; slot = (slot + 1) & Mask)
        {
            if (word.SequenceEqual(spelling))
                return Table[slot].Kind;
        }
        return TokenKind.Identifier;
    }

    private static int Hash(ReadOnlySpan<byte> word) => ((word[0] * 61) + (word[1] * 23) + (word[^1] * 7) + (word.Length * 131)) & Mask;

    private static (byte[]?, TokenKind)[] Build()
    {
        var table = new (byte[]? Spelling, TokenKind Kind)[Mask + 1];
        for (TokenKind kind = TokenKind.True; kind.IsKeyword(); kind++)
        {
            byte[] spelling = Encoding.ASCII.GetBytes(kind.Spelling());
            int slot = Hash(spelling);
            while (table[slot].Spelling is not null)
                slot = (slot + 1) & Mask;
            table[slot] = (spelling, kind);
        }
        return table;
    }
}
