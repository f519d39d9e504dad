using System.Collections.Concurrent;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>The classes and modules that the source files of one snapshot declare. It does nothing until asked. Thread-safe.</summary>
/// <param name="index">The files.</param>
/// <param name="classes">The untracked lookup of the snapshot's class table.</param>
/// <param name="modules">The snapshot's module graph.</param>
internal sealed class SourceClasses(SourceIndex index, ClassLookup classes, ModuleGraph modules) : IClassSource
{
    // Generated code can have thousands of classes side by side. More than this many are indexed.
    private const int SearchedInTurn = 64;

    private readonly ConcurrentDictionary<SourceFile, SourceClass[]> topLevelClasses = new();
    private readonly ConcurrentDictionary<SourceClass[], Dictionary<ClassSymbol, SourceClass>> crowds = new();

    public SourceIndex Index => index;

    public ModuleGraph ModuleGraph => modules;

    public IEnumerable<ClassSymbol> Classes => index.Files.SelectMany(DeclaredIn).Select(declared => declared.Symbol);

    public IEnumerable<ModuleDescriptor> Modules => index.Modules.Select(FindModule).OfType<ModuleDescriptor>();

    /// <summary>The top-level and member classes of a file, without those whose name another declaration has taken.</summary>
    public IEnumerable<SourceClass> DeclaredIn(SourceFile file) =>
        TopLevelClasses(file).SelectMany(declared => declared.WithNestedClasses()).Where(declared => Find(declared.Symbol) == declared);

    /// <summary>One per top-level class of the file's tree, duplicates included.</summary>
    public SourceClass[] TopLevelClasses(SourceFile file) =>
        topLevelClasses.GetOrAdd(
            file, static (file, state) => SourceClass.TopLevelClassesOf(file, state.classes, state.modules), (classes, modules));

    ClassDeclaration? IClassSource.Find(ClassSymbol symbol) => Find(symbol);

    public SourceClass? Find(ClassSymbol symbol)
    {
        if (index.FileOfClass(symbol.BinaryName) is { } file)
            return Search(TopLevelClasses(file), symbol);
        ReadOnlySpan<byte> name = symbol.BinaryName.Utf8;
        for (int end = name.LastIndexOf((byte)'$'); end > 0; end = name[..end].LastIndexOf((byte)'$'))
        {
            if (index.FileOfClass(classes.Store.Names.Intern(name[..end])) is { } outer
                && Search(TopLevelClasses(outer), symbol) is { } found)
                return found;
        }
        return null;
    }

    public IEnumerable<Name?> ModulesContaining(Name package) => index.ModulesContaining(package);

    public ModuleDescriptor? FindModule(Name name)
    {
        if (index.FileOfModule(name)?.Declarations.Module is not { } module)
            return null;
        NameTable names = classes.Store.Names;
        List<ModuleRequires> requires = [];
        List<ModuleExports> exports = [];
        foreach (ModuleDirective directive in module.Directives)
        {
            if (directive.Kind == DirectiveKind.Requires)
                requires.Add(new(directive.Name.Dotted(names), directive.IsTransitive, directive.IsStatic));
            else if (directive.Kind == DirectiveKind.Exports)
                exports.Add(new(directive.Name.Dotted(names), [.. directive.Targets.Select(target => target.Dotted(names))]));
        }
        if (name != KnownNames.JavaBase && !requires.Exists(required => required.Module == KnownNames.JavaBase))
            requires.Add(new(KnownNames.JavaBase, IsTransitive: false, IsStatic: false));
        return new ModuleDescriptor(name, [.. requires], [.. exports]);
    }

    private static Dictionary<ClassSymbol, SourceClass> BySymbol(SourceClass[] crowd) =>
        crowd.SelectMany(each => each.WithNestedClasses()).DistinctBy(each => each.Symbol).ToDictionary(each => each.Symbol);

    private SourceClass? Search(SourceClass[] candidates, ClassSymbol symbol)
    {
        if (candidates.Length > SearchedInTurn)
            return crowds.GetOrAdd(candidates, BySymbol).GetValueOrDefault(symbol);
        ReadOnlySpan<byte> name = symbol.BinaryName.Utf8;
        foreach (SourceClass candidate in candidates)
        {
            if (candidate.Symbol == symbol)
                return candidate;
            ReadOnlySpan<byte> prefix = candidate.Symbol.BinaryName.Utf8;
            if (name.StartsWith(prefix) && name[prefix.Length] == '$' && Search(candidate.NestedClasses, symbol) is { } found)
                return found;
        }
        return null;
    }
}
