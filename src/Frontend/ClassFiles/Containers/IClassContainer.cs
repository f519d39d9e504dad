namespace Tame.Frontend.ClassFiles;

/// <summary>Class files, arranged in modules. Null stands for the unnamed module. Thread-safe.</summary>
internal interface IClassContainer : IDisposable
{
    /// <summary>The path of the file or folder.</summary>
    string Location { get; }

    /// <summary>The binary name of every class file.</summary>
    IEnumerable<Name> ClassNames { get; }

    /// <summary>The modules that it declares.</summary>
    IEnumerable<Name> ModuleNames { get; }

    Name?[] ModulesContaining(Name package);

    ModuleDescriptor? FindModule(Name name);

    /// <summary>Null if there is no such file. A damaged one throws what <see cref="LibraryException.IsUnreadable"/> accepts.</summary>
    byte[]? Read(Name? module, ClassSymbol symbol);
}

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
