using System.Runtime.InteropServices;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Dependencies;

/// <summary>The distinct facts that one result has read. It belongs to one thread, which reuses it from result to result.</summary>
internal sealed class ReadSet
{
    private const int WalkedBit = 1 << 7;

    private readonly List<Fact> facts = [];
    private readonly List<int> touchedClasses = [];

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
        if (facts.Count * 2 <= keys.Length)
            return;
        keys = new ulong[keys.Length * 4];
        foreach (Fact known in facts)
            Insert(keys, known.Key | 1);
    }

    public void Clear()
    {
        foreach (int id in touchedClasses)
            classBits[id] = 0;
        touchedClasses.Clear();
        facts.Clear();
        Array.Clear(keys);
    }

    /// <summary>True the first time that a class's ancestors are walked, when their headers have to be recorded.</summary>
    internal bool FirstWalkOf(ClassSymbol symbol) =>
        ((uint)symbol.Id >= (uint)classBits.Length || (classBits[symbol.Id] & WalkedBit) == 0) && (symbol.IsLocal || Mark(symbol, WalkedBit));

    private void AddFirst(FactKind kind, ClassSymbol symbol)
    {
        if (!symbol.IsLocal && Mark(symbol, 1 << (int)kind))
            Add(new Fact(kind, symbol.BinaryName));
    }

    private bool Mark(ClassSymbol symbol, int bit)
    {
        if (symbol.Id >= classBits.Length)
            Array.Resize(ref classBits, symbol.Id * 2);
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
