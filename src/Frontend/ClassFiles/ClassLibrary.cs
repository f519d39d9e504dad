using System.Collections.Concurrent;

namespace Tame.Frontend.ClassFiles;

/// <summary>The classes of one container, each read once and kept for as long as the container is open.</summary>
internal sealed class ClassLibrary(IClassContainer container, TypeStore store) : IClassSource
{
    private readonly ConcurrentDictionary<ClassSymbol, ClassDeclaration?> classes = new(concurrencyLevel: 1, capacity: 7);

    public string Location => container.Location;

    public IEnumerable<ClassSymbol> Classes => PossibleClasses.Distinct().Where(symbol => Find(symbol) is not null);

    public IEnumerable<ClassSymbol> PossibleClasses => container.ClassNames.Select(store.Class);

    public IEnumerable<ModuleDescriptor> Modules => container.ModuleNames.Select(container.FindModule).OfType<ModuleDescriptor>();

    public ClassDeclaration? Find(ClassSymbol symbol) => container.ModulesContaining(symbol.Package).Length == 0
        ? null
        : classes.GetOrAdd(symbol, static (wanted, self) => self.Load(wanted), this);

    public IEnumerable<Name?> ModulesContaining(Name package) => container.ModulesContaining(package);

    public ModuleDescriptor? FindModule(Name name) => container.FindModule(name);

    private ClassDeclaration? Load(ClassSymbol symbol)
    {
        try
        {
            foreach (Name? module in container.ModulesContaining(symbol.Package))
            {
                if (container.Read(module, symbol) is { } bytes)
                    return ClassFileDeclaration.Read(bytes, symbol, module, store, this);
            }
            return null;
        }
        catch (Exception exception) when (LibraryException.IsUnreadable(exception))
        {
            // The file's name alone: the text is stored, and must hold when a checkout moves.
            string file = $"{symbol.BinaryName.Text.Replace('.', '/')}.class in {Path.GetFileName(container.Location)}";
            return new MissingClass(symbol, $"{file}: {exception.Message}");
        }
    }
}
