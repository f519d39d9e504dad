using System.Runtime.InteropServices;
using Tame.Frontend.Compilations;

namespace Tame.Frontend.Builds;

/// <summary>The last stored build, which the next one is compared with.</summary>
/// <param name="Generation">It is valid while its configuration has this one.</param>
/// <param name="Files">Sorted by path.</param>
/// <param name="Inputs">What the files were made from, if this process built them and none has to be tried again.</param>
internal sealed record Baseline(long Generation, KnownFile[] Files, List<SourceInput>? Inputs = null)
{
    public static Baseline None { get; } = new(0, []);

    /// <summary>
    /// How many files in a row were made from these very inputs. It compares references and follows none: in a large tree, a cache
    /// miss for each file would cost more than the check of one.
    /// </summary>
    public int CountSame(int file, List<SourceInput> inputs, int input)
    {
        if (Inputs is null)
            return 0;
        ReadOnlySpan<SourceInput> before = CollectionsMarshal.AsSpan(Inputs)[file..], now = CollectionsMarshal.AsSpan(inputs)[input..];
        int same = 0;
        while (same < before.Length && same < now.Length && ReferenceEquals(before[same], now[same]))
            same++;
        return same;
    }
}
