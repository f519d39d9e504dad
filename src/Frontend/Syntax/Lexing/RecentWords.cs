using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tame.Frontend.Syntax;

/// <summary>
/// The short words that one file has used lately. Most words repeat and fit one vector, so a single comparison here replaces the
/// keyword test and a probe of the shared name table, which would miss the processor's cache.
/// </summary>
internal sealed class RecentWords
{
    /// <summary>How many bytes must be readable at a word; shorter words are remembered.</summary>
    public const int Width = 16;

    private const int IndexBits = 8;

    private readonly Entry[] entries = new Entry[1 << IndexBits];

    /// <summary>How many of the first bytes are ASCII letters, digits, <c>$</c> or <c>_</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LengthOfWord(Vector128<byte> bytes)
    {
        Vector128<byte> isPart = IsAmong(bytes | Vector128.Create((byte)0x20), 'a', 26) | IsAmong(bytes, '0', 10)
            | IsAmong(bytes, '_', 1) | IsAmong(bytes, '$', 1);
        return BitOperations.TrailingZeroCount(~isPart.ExtractMostSignificantBits());
    }

    /// <summary>The word's entry, whose kind is <see cref="TokenKind.EndOfFile"/> until the caller fills it in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Entry Find(Vector128<byte> bytes, int length)
    {
        Vector128<byte> word = bytes & Vector128.LessThan(Vector128<byte>.Indices, Vector128.Create((byte)length));
        ulong hash = (word.AsUInt64()[0] + (word.AsUInt64()[1] * 31)) * 0x9E3779B97F4A7C15;
        ref Entry entry = ref entries[hash >> (64 - IndexBits)];
        if (entry.Word != word)
            (entry.Word, entry.Kind) = (word, TokenKind.EndOfFile);
        return ref entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> IsAmong(Vector128<byte> bytes, char first, byte count) =>
        Vector128.LessThan(bytes - Vector128.Create((byte)first), Vector128.Create(count));

    internal struct Entry
    {
        public Vector128<byte> Word;
        public object? Value;
        public TokenKind Kind;
    }
}
