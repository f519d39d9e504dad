namespace Tame.Frontend.ClassFiles;

/// <summary>A source of classes less some of its modules.</summary>
internal sealed class HiddenModules(IClassSource source, Func<Name, bool> isHidden) : IClassSource
{
    public string? Location => source.Location;

    public IEnumerable<ClassSymbol> Classes => source.Classes.Where(symbol => Find(symbol) is not null);

    public IEnumerable<ClassSymbol> PossibleClasses => source.PossibleClasses;

    public IEnumerable<ModuleDescriptor> Modules => source.Modules.Where(module => IsShown(module.Name));

    public ClassDeclaration? Find(ClassSymbol symbol) =>
        ModulesContaining(symbol.Package).Any() && source.Find(symbol) is { } found && IsShown(found.Outline.Module) ? found : null;

    public IEnumerable<Name?> ModulesContaining(Name package) => source.ModulesContaining(package).Where(IsShown);

    public ModuleDescriptor? FindModule(Name name) => IsShown(name) ? source.FindModule(name) : null;

    private bool IsShown(Name? module) => module is null || !isHidden(module);
}
