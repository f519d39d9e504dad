using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace Tame.TypeDb.Types;

/// <summary>Interns names for one store. Thread-safe.</summary>
internal sealed class NameTable
{
    private const int RecentBits = 13;

    private readonly InternTable<Name> names = new(1 << 13);

    // A lossy front for short names. Threads race to fill it, and any name that they leave is right.
    private readonly Recent[] recent = new Recent[1 << RecentBits];

    public NameTable()
    {
        foreach (Name name in KnownNames.All)
            names.Seed(name, name.Hash);
    }

    public Name Intern(ReadOnlySpan<byte> utf8) => names.GetOrAdd(new Key(utf8, StableHash.Of(utf8)));

    /// <summary>Interns a name whose <see cref="Name.Short"/> is at hand: mostly one comparison, and no hashing of the bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Name Intern(ReadOnlySpan<byte> utf8, Vector128<byte> padded)
    {
        ulong hash = (padded.AsUInt64()[0] + (padded.AsUInt64()[1] * 31)) * 0x9E3779B97F4A7C15;
        ref Recent slot = ref recent[hash >> (64 - RecentBits)];
        return slot.Name is { } name && name.Short == padded ? name : slot.Name = Intern(utf8);
    }

    public Name Intern(string text) => Intern(Encoding.UTF8.GetBytes(text));

    /// <summary>Joins two names with a separator; an empty prefix (the unnamed package) gives the suffix alone.</summary>
    public Name Join(Name prefix, char separator, Name suffix)
    {
        if (prefix.IsEmpty)
            return suffix;
        int length = prefix.Utf8.Length + 1 + suffix.Utf8.Length;
        Span<byte> joined = length <= 256 ? stackalloc byte[length] : new byte[length];
        prefix.Utf8.CopyTo(joined);
        joined[prefix.Utf8.Length] = (byte)separator;
        suffix.Utf8.CopyTo(joined[(prefix.Utf8.Length + 1)..]);
        return Intern(joined);
    }

    // A struct, so that a store into the array needs no type check.
    private struct Recent
    {
        public Name? Name;
    }

    private readonly ref struct Key(ReadOnlySpan<byte> utf8, ulong hash) : IInternKey<Name>
    {
        private readonly ReadOnlySpan<byte> utf8 = utf8;

        public ulong Hash => hash;

        public bool Matches(Name candidate) => candidate.Utf8.SequenceEqual(utf8);

        public Name Create(int id) => new(utf8, hash, id);
    }
}
