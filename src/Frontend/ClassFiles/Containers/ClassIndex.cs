using System.Runtime.InteropServices;

namespace Tame.Frontend.ClassFiles;

/// <summary>
/// Finds zip entries by class and package. The keys are the hashes that the names would have, so indexing a jar interns
/// nothing. Should two ever collide, the name inside the class file gives it away.
/// </summary>
internal sealed class ClassIndex(ZipReader zip)
{
    private readonly Dictionary<ulong, Slot> classes = new(zip.Entries.Count);
    private readonly Dictionary<ulong, int> packages = [];

    /// <summary>Adds the class whose internal name is that part of the entry's name, unless it is there with a higher rank.</summary>
    public void Add(int entry, Range name, int rank = 0)
    {
        ReadOnlySpan<byte> path = zip.NameOf(entry)[name];
        if (path.Contains((byte)'.'))
            return;
        Span<byte> dotted = path.Length <= 256 ? stackalloc byte[path.Length] : new byte[path.Length];
        path.Replace(dotted, (byte)'/', (byte)'.');
        ref Slot slot = ref CollectionsMarshal.GetValueRefOrAddDefault(classes, StableHash.Of(dotted), out _);
        if (rank >= slot.Rank)
            slot = new Slot(entry, name, rank);
        if (IsClassName(dotted))
            packages.TryAdd(StableHash.Of(dotted[..Math.Max(0, dotted.LastIndexOf((byte)'.'))]), entry);
    }

    /// <summary>Leaves out <c>module-info</c>, <c>package-info</c> and what is under <c>META-INF</c>.</summary>
    public static bool IsClassName(ReadOnlySpan<byte> name) => !name.IsEmpty && !name.Contains((byte)'-');

    public int? EntryOf(Name binaryName) => classes.TryGetValue(binaryName.Hash, out Slot slot) ? slot.Entry : null;

    public int? AnyEntryIn(Name package) => packages.TryGetValue(package.Hash, out int entry) ? entry : null;

    public IEnumerable<Name> ClassNames(NameTable names) =>
        classes.Values.Select(slot => names.InternDotted(zip.NameOf(slot.Entry)[slot.Name])).Where(name => IsClassName(name.Utf8));

    private readonly record struct Slot(int Entry, Range Name, int Rank);
}
