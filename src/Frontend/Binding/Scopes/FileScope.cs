using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>
/// The imports and package of a compilation unit. It remembers what names resolved to, so it serves one class lookup:
/// a file's check has its own, apart from the one that the shared declarations use. Thread-safe.
/// </summary>
internal sealed class FileScope(Name package, Name? module, ModuleGraph modules, ImportSyntax[] imports, bool isCompact = false)
    : Scope(null)
{
    private readonly Lock gate = new();
    private readonly Dictionary<Name, Found<ClassSymbol>> classes = [];

    public FileScope(SourceFile file, ModuleGraph modules, CompilationUnit unit)
        : this(file.Package, file.Module, modules, unit.Imports, unit.Classes is [{ IsImplicit: true }])
    {
    }

    public Name Package { get; } = package;

    /// <summary>Null for the unnamed module.</summary>
    public Name? Module { get; } = module;

    public ModuleGraph Modules { get; } = modules;

    public ImportSyntax[] Imports { get; } = imports;

    /// <summary>A compact compilation unit, which implicitly imports the module <c>java.base</c> (JLS 7.3).</summary>
    public bool IsCompact { get; } = isCompact;

    /// <summary>For each import, once known: the package or class that it imports, or imports from.</summary>
    internal PackageOrClass?[] Targets { get; } = new PackageOrClass?[imports.Length];

    /// <summary>The packages that the module imports stand for, once known.</summary>
    internal Name[]? ModulePackages { get; set; }

    internal bool TryRecall(Name name, out Found<ClassSymbol> found)
    {
        lock (gate)
            return classes.TryGetValue(name, out found);
    }

    internal void Remember(Name name, Found<ClassSymbol> found)
    {
        lock (gate)
            classes[name] = found;
    }
}
