using System.IO.Hashing;

namespace Tame.TypeDb.Types;

/// <summary>Hashes that are the same in every process, so that they can be stored.</summary>
internal static class StableHash
{
    public static ulong Of(ReadOnlySpan<byte> bytes) => XxHash3.HashToUInt64(bytes);

    /// <summary>Order-sensitive combination, by a folded 128-bit product.</summary>
    public static ulong Mix(ulong seed, ulong value)
    {
        ulong high = Math.BigMul(seed ^ 0x9E3779B97F4A7C15, value ^ 0xD1B54A32D192ED03, out ulong low);
        return high ^ low;
    }
}
