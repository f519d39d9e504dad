using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tame.Frontend.Syntax;

/// <summary>Most words fit one vector, and are delimited and compared without a loop.</summary>
internal static class ShortWords
{
    /// <summary>How many bytes must be readable at a word; a short one has fewer.</summary>
    public const int Width = 16;

    /// <summary>How many of the first bytes are ASCII letters, digits, <c>$</c> or <c>_</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LengthOfWord(Vector128<byte> bytes)
    {
        Vector128<byte> isPart = IsAmong(bytes | Vector128.Create((byte)0x20), 'a', 26) | IsAmong(bytes, '0', 10)
            | IsAmong(bytes, '_', 1) | IsAmong(bytes, '$', 1);
        return BitOperations.TrailingZeroCount(~isPart.ExtractMostSignificantBits());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Padded(Vector128<byte> bytes, int length) =>
        bytes & Vector128.LessThan(Vector128<byte>.Indices, Vector128.Create((byte)length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> IsAmong(Vector128<byte> bytes, char first, byte count) =>
        Vector128.LessThan(bytes - Vector128.Create((byte)first), Vector128.Create(count));
}
