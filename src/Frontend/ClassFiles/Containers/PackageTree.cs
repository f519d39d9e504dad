namespace Tame.Frontend.ClassFiles;

/// <summary>A jar or a folder: a tree of packages that belongs to one module.</summary>
internal abstract class PackageTree(string location) : IClassContainer
{
    private Name?[] owner = [null];
    private ModuleDescriptor? descriptor;

    public string Location => location;

    public abstract IEnumerable<Name> ClassNames { get; }

    public IEnumerable<Name> ModuleNames => descriptor is null ? [] : [descriptor.Name];

    /// <summary>Makes it a module of the module path. Call before any lookup.</summary>
    public void Declare(ModuleDescriptor module)
    {
        descriptor = module;
        Patch(module.Name);
    }

    /// <summary>Makes its classes part of a module that is declared elsewhere. Call before any lookup.</summary>
    public void Patch(Name module) => owner = [module];

    public Name?[] ModulesContaining(Name package) => HasClassesIn(package) ? owner : [];

    public ModuleDescriptor? FindModule(Name name) => descriptor?.Name == name ? descriptor : null;

    public byte[]? Read(Name? module, ClassSymbol symbol) => Read(symbol);

    public abstract byte[]? Read(ClassSymbol symbol);

    public abstract void Dispose();

    protected abstract bool HasClassesIn(Name package);
}
