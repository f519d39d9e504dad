using System.Runtime.InteropServices;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Classes;

/// <summary>The distinct facts that one result has read. It belongs to one thread, which reuses it from result to result.</summary>
internal sealed class ReadSet
{
    private const int WalkedBit = 1 << 7;

    private readonly List<Fact> facts = [];
    private readonly List<int> touchedClasses = [];
    private readonly HashSet<uint> replayed = [];

    // Nearly every read is a repeat. Those about a whole class cost one bit test, the rest one probe.
    private byte[] classBits = new byte[1024];
    private ulong[] keys = new ulong[256];

    public ReadOnlySpan<Fact> Facts => CollectionsMarshal.AsSpan(facts);

    public void Add(FactKind kind, ClassSymbol symbol)
    {
        if ((uint)symbol.Id >= (uint)classBits.Length || (classBits[symbol.Id] & (1 << (int)kind)) == 0)
            AddFirst(kind, symbol);
    }

    public void Add(Fact fact)
    {
        if (!Insert(keys, fact.Key | 1))
            return;
        facts.Add(fact);
        if (facts.Count * 2 > keys.Length)
            Grow();
        // Whoever reads a class reads its outline or its header, so those two keys find every reader of a class that appears.
        if (fact.Kind is > FactKind.Header and < FactKind.Package)
            Add(new Fact(FactKind.Outline, fact.Subject));
    }

    /// <summary>Records the reads of a cached result, of which only the short keys are known.</summary>
    public void Replay(uint[] shortKeys)
    {
        foreach (uint key in shortKeys)
            replayed.Add(key);
    }

    /// <summary>The short key of everything read or replayed.</summary>
    public uint[] ShortKeys()
    {
        var all = new uint[facts.Count + replayed.Count];
        int count = 0;
        foreach (Fact fact in facts)
        {
            all[count++] = fact.ShortKey;
            replayed.Remove(fact.ShortKey);
        }
        replayed.CopyTo(all, count);
        Array.Resize(ref all, count + replayed.Count);
        return all;
    }

    public void Clear()
    {
        foreach (int id in touchedClasses)
            classBits[id] = 0;
        touchedClasses.Clear();
        // A table sized for one huge result would miss the processor's cache for every later one.
        if (keys.Length > 4096 && keys.Length > 16 * facts.Count)
            keys = new ulong[keys.Length / 4];
        else
            Array.Clear(keys);
        facts.Clear();
        replayed.Clear();
    }

    /// <summary>True the first time that a class's ancestors are walked, when their headers have to be recorded.</summary>
    internal bool FirstWalkOf(ClassSymbol symbol) =>
        ((uint)symbol.Id >= (uint)classBits.Length || (classBits[symbol.Id] & WalkedBit) == 0)
            && (symbol.IsLocal || Mark(symbol, WalkedBit));

    private void AddFirst(FactKind kind, ClassSymbol symbol)
    {
        if (!symbol.IsLocal && Mark(symbol, 1 << (int)kind))
            Add(new Fact(kind, symbol.BinaryName));
    }

    private void Grow()
    {
        keys = new ulong[keys.Length * 4];
        foreach (Fact known in facts)
            Insert(keys, known.Key | 1);
    }

    private bool Mark(ClassSymbol symbol, int bit)
    {
        if (symbol.Id >= classBits.Length)
            Array.Resize(ref classBits, symbol.Id + (symbol.Id / 4) + 1);
        if (classBits[symbol.Id] == 0)
            touchedClasses.Add(symbol.Id);
        classBits[symbol.Id] |= (byte)bit;
        return true;
    }

    private static bool Insert(ulong[] table, ulong key)
    {
        int mask = table.Length - 1;
        int i = (int)(key >> 32) & mask;
        for (; table[i] != 0; i = (i + 1) & mask)
        {
            if (table[i] == key)
                return false;
        }
        table[i] = key;
        return true;
    }
}
