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
