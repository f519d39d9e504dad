namespace Tame.TypeDb.Types;

/// <summary>Describes a value to intern without allocating it.</summary>
internal interface IInternKey<T>
{
    ulong Hash { get; }

    bool Matches(T candidate);

    /// <summary>Called at most once per distinct key, under the table's lock, with the next dense id.</summary>
    T Create(int id);
}

/// <summary>A grow-only hash set whose reads take no lock, since nearly every lookup is a hit.</summary>
internal sealed class InternTable<T>(int capacity)
    where T : class
{
    private readonly Lock gate = new();
    private Slot[] slots = new Slot[capacity];
    private int count;

    public T GetOrAdd<TKey>(scoped in TKey key)
        where TKey : struct, IInternKey<T>, allows ref struct
    {
        TKey probe = key;
        uint hash = (uint)probe.Hash;
        return Find(Volatile.Read(ref slots), hash, ref probe) ?? Add(hash, ref probe);
    }

    /// <summary>Adds a value that every table shares. Its id must be the number of values added before it.</summary>
    public void Seed(T value, ulong hash) => Insert(value, (uint)hash);

    private static T? Find<TKey>(Slot[] table, uint hash, scoped ref TKey key)
        where TKey : struct, IInternKey<T>, allows ref struct
    {
        uint mask = (uint)table.Length - 1;
        for (uint i = hash & mask; ; i = (i + 1) & mask)
        {
            T? value = Volatile.Read(ref table[i].Value);
            if (value is null || (table[i].Hash == hash && key.Matches(value)))
                return value;
        }
    }

    private T Add<TKey>(uint hash, scoped ref TKey key)
        where TKey : struct, IInternKey<T>, allows ref struct
    {
        lock (gate)
        {
            if (Find(slots, hash, ref key) is { } raced)
                return raced;
            T value = key.Create(count);
            Insert(value, hash);
            return value;
        }
    }

    private void Insert(T value, uint hash)
    {
        if (++count * 2 > slots.Length)
        {
            var larger = new Slot[slots.Length * 4];
            foreach (Slot slot in slots)
            {
                if (slot.Value is not null)
                    Place(larger, slot.Value, slot.Hash);
            }
            Volatile.Write(ref slots, larger);
        }
        Place(slots, value, hash);
    }

    private static void Place(Slot[] table, T value, uint hash)
    {
        uint mask = (uint)table.Length - 1;
        uint i = hash & mask;
        while (table[i].Value is not null)
            i = (i + 1) & mask;
        table[i].Hash = hash;
        Volatile.Write(ref table[i].Value, value);
    }

    private struct Slot
    {
        public T? Value;
        public uint Hash;
    }
}
