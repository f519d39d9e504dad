using System.Collections.Concurrent;

namespace Tame.Frontend.Binding;

/// <summary>Whether a package is visible to a compilation unit (JLS 7.4.3), or why not.</summary>
internal enum PackageAccess : byte
{
    Visible,
    NotRead,
    NotExported,
}

/// <summary>
/// Which packages each module can see, in one snapshot. Null stands for the unnamed module. Thread-safe.
/// A cached answer keeps the facts that it read, and records them again for every caller.
/// </summary>
internal sealed class ModuleGraph(ModuleOptions options)
{
    private readonly ConcurrentDictionary<(Name? From, Name? In, Name Package), Answer<PackageAccess>> accesses = new();
    private readonly ConcurrentDictionary<(Name? From, Name Module), Answer<bool>> reads = new();
    private readonly ConcurrentDictionary<(Name? From, Name Module), Answer<Name[]>> imports = new();

    /// <summary>Release 8 needs no case of its own: all its classes are in the unnamed module.</summary>
    public PackageAccess Access(ClassLookup classes, Name? fromModule, Name? inModule, Name package) => fromModule == inModule
        ? PackageAccess.Visible
        : Cached(accesses, (From: fromModule, In: inModule, Package: package), classes,
            static (graph, lookup, key) => graph.Decide(lookup, key.From, key.In, key.Package));

    /// <summary>A module reads itself.</summary>
    public bool Reads(ClassLookup classes, Name? fromModule, Name module) => fromModule == module
        || Cached(reads, (From: fromModule, Module: module), classes,
            static (graph, lookup, key) => graph.Readability(lookup).Reads(key.From, key.Module));

    /// <summary>
    /// JLS 7.5.5: the packages that <c>import module</c> imports, in order of name. They are those exported to
    /// <paramref name="fromModule"/> by the module and by the modules that are read through it.
    /// </summary>
    public Name[] ExportedPackages(ClassLookup classes, Name? fromModule, Name module) =>
        Cached(imports, (From: fromModule, Module: module), classes,
            static (graph, lookup, key) => graph.Imported(lookup, key.From, key.Module));

    /// <summary>Whether <paramref name="module"/> is <paramref name="other"/>, or requires it however indirectly. Not cached.</summary>
    public bool DependsOn(ClassLookup classes, Name module, Name other) =>
        Readability(classes).Resolved([module]).Any(found => found.Name == other);

    /// <summary>Each package that another module exports to an explicit module which reads it. Not cached.</summary>
    public IEnumerable<(Name Package, Name Exporter)> VisiblePackages(ClassLookup classes, ModuleDescriptor reader)
    {
        Readability readability = Readability(classes);
        return readability.ReadThrough(readability.ReadDirectly(reader))
            .Where(module => module.Name != reader.Name)
            .SelectMany(module => ExportsTo(classes, module, reader.Name).Distinct().Select(package => (package, module.Name)));
    }

    private PackageAccess Decide(ClassLookup classes, Name? from, Name? owner, Name package)
    {
        if (owner is null)
            return Readability(classes).ReadsUnnamed(from) ? PackageAccess.Visible : PackageAccess.NotRead;
        // A declaration that is missing or did not parse has its own error, and hides nothing.
        if (classes.Module(owner) is not { } module || (from is not null && classes.Module(from) is null))
            return PackageAccess.Visible;
        if (!Reads(classes, from, owner))
            return PackageAccess.NotRead;
        return module.IsAutomatic || ExportsTo(classes, module, from).Contains(package) ? PackageAccess.Visible : PackageAccess.NotExported;
    }

    private Name[] Imported(ClassLookup classes, Name? from, Name module) =>
    [
        .. Readability(classes).ReadThrough([module])
            .SelectMany(read => ExportsTo(classes, read, from))
            .Distinct()
            .OrderBy(package => package.Text, StringComparer.Ordinal),
    ];

    private IEnumerable<Name> ExportsTo(ClassLookup classes, ModuleDescriptor module, Name? reader) => module.Exports
        .Where(export => export.Targets.Length == 0 || Array.IndexOf(export.Targets, reader) >= 0)
        .Select(export => export.Package)
        .Concat(options.AddExports
            .Where(added => added.Module == module.Name.Text && added.Target == (reader?.Text ?? ModuleOptions.AllUnnamed))
            .Select(added => classes.Store.Names.Intern(added.Package)));

    private Readability Readability(ClassLookup classes) => new(classes, options);

    private T Cached<TKey, T>(
        ConcurrentDictionary<TKey, Answer<T>> cache, TKey key, ClassLookup classes, Func<ModuleGraph, ClassLookup, TKey, T> compute)
        where TKey : notnull
    {
        if (!cache.TryGetValue(key, out Answer<T>? answer))
        {
            var recording = new ReadSet();
            T value = compute(this, new ClassLookup(classes.Table, recording), key);
            answer = cache.GetOrAdd(key, new Answer<T>(value, recording.Facts.ToArray()));
        }
        foreach (Fact fact in answer.Facts)
            classes.Reads?.Add(fact);
        return answer.Value;
    }

    private sealed record Answer<T>(T Value, Fact[] Facts);
}
