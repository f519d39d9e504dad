namespace Tame.TypeDb.Types;

/// <summary>Describes a value to intern without allocating it.</summary>
internal interface IInternKey<T>
{
    ulong Hash { get; }

    bool Matches(T candidate);

    /// <summary>Called at most once per distinct key, under the table's lock, with the next dense id.</summary>
    T Create(int id);
}

/// <summary>
/// A grow-only hash set whose reads take no lock, since nearly every lookup is a hit. The hashed slots hold no references, and the
/// values stand in the order of their arrival, so the garbage collector scans only the newest.
/// </summary>
internal sealed class InternTable<T>(int capacity)
    where T : class
{
    private readonly Lock gate = new();

    // A value's hash in the high half, and its id plus one in the low half. Zero is free.
    private ulong[] slots = new ulong[capacity];
    private Cell[] values = new Cell[capacity / 2];
    private int count;

    public T GetOrAdd<TKey>(scoped in TKey key)
        where TKey : struct, IInternKey<T>, allows ref struct
    {
        TKey probe = key;
        uint hash = (uint)probe.Hash;
        return Find(hash, ref probe) ?? Add(hash, ref probe);
    }

    /// <summary>Adds a value that every table shares. Its id must be the number of values added before it.</summary>
    public void Seed(T value, ulong hash) => Insert(value, (uint)hash);

    private static void Place(ulong[] table, ulong slot)
    {
        uint mask = (uint)table.Length - 1;
        uint i = (uint)(slot >> 32) & mask;
        while (table[i] != 0)
            i = (i + 1) & mask;
        Volatile.Write(ref table[i], slot);
    }

    private T? Find<TKey>(uint hash, scoped ref TKey key)
        where TKey : struct, IInternKey<T>, allows ref struct
    {
        ulong[] table = Volatile.Read(ref slots);
        uint mask = (uint)table.Length - 1;
        for (uint i = hash & mask; Volatile.Read(ref table[i]) is not 0 and ulong slot; i = (i + 1) & mask)
        {
            // A value is written before its slot, so the array that is read after the slot has it.
            if (slot >> 32 == hash && Volatile.Read(ref values)[(uint)slot - 1].Value is var value && key.Matches(value))
                return value;
        }
        return null;
    }

    private T Add<TKey>(uint hash, scoped ref TKey key)
        where TKey : struct, IInternKey<T>, allows ref struct
    {
        lock (gate)
        {
            if (Find(hash, ref key) is { } raced)
                return raced;
            T value = key.Create(count);
            Insert(value, hash);
            return value;
        }
    }

    private void Insert(T value, uint hash)
    {
        if (count == values.Length)
            Grow();
        values[count++].Value = value;
        Place(slots, ((ulong)hash << 32) | (uint)count);
    }

    private void Grow()
    {
        var moreValues = new Cell[values.Length * 2];
        values.CopyTo(moreValues, 0);
        Volatile.Write(ref values, moreValues);
        var moreSlots = new ulong[slots.Length * 2];
        foreach (ulong slot in slots)
        {
            if (slot != 0)
                Place(moreSlots, slot);
        }
        Volatile.Write(ref slots, moreSlots);
    }

    // A struct, so that a store into the array needs no type check.
    private struct Cell
    {
        public T Value;
    }
}
