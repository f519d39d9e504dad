using System.Collections.Immutable;

namespace Tame.Frontend.Hosts;

/// <summary>The classes that a host has declared, at one moment. Immutable: an edit makes a new set that shares the rest.</summary>
internal sealed class HostClasses : IClassSource
{
    public static readonly HostClasses None = new([], [], 0);

    private readonly ImmutableDictionary<ClassSymbol, HostDeclaration> classes;
    private readonly ImmutableDictionary<Name, int> packageSizes;

    private HostClasses(
        ImmutableDictionary<ClassSymbol, HostDeclaration> classes, ImmutableDictionary<Name, int> packageSizes, ulong fingerprint) =>
        (this.classes, this.packageSizes, Fingerprint) = (classes, packageSizes, fingerprint);

    /// <summary>The exclusive or of the classes' fingerprints, so zero for none and free of the order of the edits.</summary>
    public ulong Fingerprint { get; }

    public string Location => "host";

    public IEnumerable<ClassSymbol> Classes => classes.Keys.OrderBy(symbol => symbol.BinaryName.Text, StringComparer.Ordinal);

    public IEnumerable<ModuleDescriptor> Modules => [];

    public ClassDeclaration? Find(ClassSymbol symbol) => classes.GetValueOrDefault(symbol);

    public IEnumerable<Name?> ModulesContaining(Name package) => packageSizes.GetValueOrDefault(package) > 0 ? [null] : [];

    public ModuleDescriptor? FindModule(Name name) => null;

    /// <summary>With a top-level class and its member classes replaced, or with null removed.</summary>
    public HostClasses With(ClassSymbol symbol, HostDeclaration? declaration)
    {
        HostDeclaration? old = classes.GetValueOrDefault(symbol) is { Outline.Nesting: Nesting.TopLevel } top ? top : null;
        if (old?.Fingerprint == declaration?.Fingerprint)
            return this;
        int size = packageSizes.GetValueOrDefault(symbol.Package) + (declaration is null ? -1 : old is null ? 1 : 0);
        return new(
            classes.RemoveRange(old?.WithNested.Select(each => each.Outline.Symbol) ?? [])
                .SetItems(declaration?.WithNested.Select(each => KeyValuePair.Create(each.Outline.Symbol, each)) ?? []),
            packageSizes.SetItem(symbol.Package, size),
            Fingerprint ^ (old?.Fingerprint ?? 0) ^ (declaration?.Fingerprint ?? 0));
    }

    /// <summary>The classes that are not the same in both sets, and their packages, in order of name.</summary>
    public IEnumerable<Subject> DifferencesFrom(HostClasses other) => other == this
        ? []
        : classes.Keys.Union(other.classes.Keys)
            .Where(symbol => Find(symbol) != other.Find(symbol))
            .OrderBy(symbol => symbol.BinaryName.Text, StringComparer.Ordinal)
            .SelectMany(symbol => (Subject[])[new(SubjectKind.Class, symbol.BinaryName), new(SubjectKind.Package, symbol.Package)]);
}
