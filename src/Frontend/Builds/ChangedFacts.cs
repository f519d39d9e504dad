using System.Collections;

namespace Tame.Frontend.Builds;

/// <summary>A fact whose answer is not what stored results saw, and the edit that it goes back to.</summary>
internal sealed record FactChange(Fact Fact, string Origin);

/// <summary>Changed facts by short key, made to be matched against every read of every file.</summary>
internal sealed class ChangedFacts
{
    private const int FilterBits = 18;

    // Nearly every read misses, and the filter refuses it in one test.
    private readonly BitArray filter = new(1 << FilterBits);
    private readonly Dictionary<uint, int> positions = [];
    private readonly List<FactChange> changes = [];

    public int Count => changes.Count;

    public void Add(FactChange change)
    {
        if (!positions.TryAdd(change.Fact.ShortKey, changes.Count))
            return;
        changes.Add(change);
        filter[Slot(change.Fact.ShortKey)] = true;
    }

    /// <summary>Of the changes among the reads, the one added first.</summary>
    public FactChange? FirstIn(uint[] reads)
    {
        int first = int.MaxValue;
        foreach (uint key in reads)
        {
            if (filter[Slot(key)] && positions.TryGetValue(key, out int position))
                first = Math.Min(first, position);
        }
        return first < changes.Count ? changes[first] : null;
    }

    private static int Slot(uint key) => (int)(key >> (32 - FilterBits));
}
