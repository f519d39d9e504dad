using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Classes;

/// <summary>
/// The classes of one snapshot, loaded on first use. Thread-safe, and cheap to make: an edit gets a new table.
/// It is read only through a <see cref="ClassLookup"/>.
/// </summary>
internal sealed class ClassTable
{
    private const int PageBits = 8;
    private const int PageMask = (1 << PageBits) - 1;

    private readonly Lock gate = new();
    private readonly IClassSource[] sources;
    private readonly ConcurrentDictionary<Name, Name?[]> packages = new();
    private readonly ConcurrentDictionary<Name, ModuleDescriptor?> modules = new();
    private readonly List<ClassEntry> loaded = [];

    // By symbol id, in pages: the table of a small edit touches few of a large workspace's symbols.
    private ClassEntry?[]?[] pages = [];

    /// <param name="store">The store that the sources' symbols and types come from.</param>
    /// <param name="sources">Makes the sources, in order of precedence. Those that resolve names do so through the given lookup.</param>
    public ClassTable(TypeStore store, Func<ClassLookup, IEnumerable<IClassSource>> sources)
    {
        Store = store;
        Untracked = new ClassLookup(this, null);
        this.sources = [.. sources(Untracked)];
    }

    public TypeStore Store { get; }

    /// <summary>A thread-safe lookup that records nothing, for work whose result is not cached by what it read.</summary>
    public ClassLookup Untracked { get; }

    public IReadOnlyList<IClassSource> Sources => sources;

    /// <summary>The classes that have been asked for and found, even if damaged.</summary>
    internal ClassSymbol[] Loaded()
    {
        lock (gate)
        {
            return [.. loaded.Select(entry => entry.Outline).Where(outline => outline is not { IsMissing: true, Damage: null })
                .Select(outline => outline.Symbol)];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ClassEntry Entry(ClassSymbol symbol)
    {
        ClassEntry?[]?[] known = pages;
        uint page = (uint)symbol.Id >> PageBits;
        return page < (uint)known.Length && known[page]?[symbol.Id & PageMask] is { } entry ? entry : Load(symbol);
    }

    internal Name?[] ModulesContaining(Name package) =>
        packages.GetOrAdd(package, static (name, all) => [.. all.SelectMany(source => source.ModulesContaining(name)).Distinct()], sources);

    internal ModuleDescriptor? Module(Name module) =>
        modules.GetOrAdd(
            module,
            static (name, all) => all.Select(source => source.FindModule(name)).FirstOrDefault(found => found is not null),
            sources);

    internal Hierarchy HierarchyOf(ClassEntry entry) => entry.Hierarchy ??= BuildHierarchy(entry);

    internal ClassHeader HeaderOf(ClassEntry entry) => entry.Header ??= HierarchyOf(entry) is { IsCyclic: true } or { IsTooDeep: true }
        ? entry.Declaration.Header with
        {
            Superclass = entry.Outline.Symbol == KnownClasses.Object ? null : ClassType.Object,
            Interfaces = [],
            IsIncomplete = true,
        }
        : entry.Declaration.Header;

    private ClassEntry Load(ClassSymbol symbol)
    {
        if (symbol is LocalClassSymbol local)
            return local.Entry ?? throw new InvalidOperationException($"Local class {symbol} was looked up before it was declared.");
        ClassDeclaration? declaration = null;
        for (int i = 0; i < sources.Length && declaration is null; i++)
            declaration = sources[i].Find(symbol);
        var entry = new ClassEntry(declaration ?? new MissingClass(symbol));
        lock (gate)
        {
            int page = symbol.Id >> PageBits;
            if (page >= pages.Length)
                Volatile.Write(ref pages, [.. pages, .. new ClassEntry?[]?[page + 1]]);
            ref ClassEntry? slot = ref (pages[page] ??= new ClassEntry?[PageMask + 1])[symbol.Id & PageMask];
            if (slot is not null)
                return slot;
            loaded.Add(entry);
            return slot = entry;
        }
    }

    private Hierarchy BuildHierarchy(ClassEntry entry)
    {
        ClassSymbol symbol = entry.Outline.Symbol;
        ClassSymbol[] supers = entry.Declaration.DirectSupers;
        // An ancestor known to be on no cycle cannot lead back here.
        bool isKnownAcyclic = Array.TrueForAll(supers, super => Entry(super).Hierarchy is { IsCyclic: false });
        List<ClassSymbol> searched = isKnownAcyclic ? [] : Reachable(supers, static _ => true);
        if (searched.Contains(symbol))
        {
            ClassSymbol[] alone = symbol == KnownClasses.Object ? [symbol] : [symbol, KnownClasses.Object];
            return new Hierarchy(alone) { ChainLength = alone.Length, IsCyclic = true, IsIncomplete = true };
        }
        // From the top down, so that in a long chain no ancestor searches again or recurses.
        for (int i = searched.Count - 1; i >= 0 && searched.Count > Hierarchy.DepthLimit; i--)
            HierarchyOf(Entry(searched[i]));
        bool isIncomplete = entry.Declaration.Header.IsIncomplete;
        int depth = 0;
        foreach (ClassSymbol super in supers)
            depth = Math.Max(depth, HierarchyOf(Entry(super)).Depth + 1);
        if (depth > Hierarchy.DepthLimit)
            return new Hierarchy([symbol, KnownClasses.Object]) { ChainLength = 2, Depth = depth, IsIncomplete = true };
        var classes = new List<ClassSymbol> { symbol };
        int chainLength = 1;
        for (int i = 0; i < supers.Length; i++)
        {
            Hierarchy inherited = HierarchyOf(Entry(supers[i]));
            isIncomplete |= inherited.IsIncomplete;
            chainLength += i == 0 ? inherited.ChainLength : 0;
            foreach (ClassSymbol ancestor in inherited.Classes)
            {
                if (i == 0 || !classes.Contains(ancestor))
                    classes.Add(ancestor);
            }
        }
        return new Hierarchy([.. classes]) { ChainLength = chainLength, Depth = depth, IsIncomplete = isIncomplete };
    }

    /// <summary>Every class that the declared supertypes lead to, cycles included, as far as <paramref name="enter"/> allows.</summary>
    internal List<ClassSymbol> Reachable(ClassSymbol[] roots, Predicate<ClassSymbol> enter)
    {
        var seen = new HashSet<ClassSymbol>();
        var reached = new List<ClassSymbol>();
        var pending = new Stack<ClassSymbol>(roots);
        while (pending.TryPop(out ClassSymbol? next))
        {
            if (!seen.Add(next) || !enter(next))
                continue;
            reached.Add(next);
            Array.ForEach(Entry(next).Declaration.DirectSupers, pending.Push);
        }
        return reached;
    }
}
