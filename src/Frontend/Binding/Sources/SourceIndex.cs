namespace Tame.Frontend.Binding;

/// <summary>Which source file declares each top-level class and module. Where two do, the first by path wins. Immutable.</summary>
internal sealed class SourceIndex
{
    // The tables hold positions in the list of files, so they stay valid when an edit replaces a file and keeps its names.
    private readonly Dictionary<Name, int> classes;
    private readonly Dictionary<Name, int> modules;
    private readonly Dictionary<Name, Name?[]> packages;
    private readonly SourceFile[] files;

    /// <param name="names">The table of the files' names.</param>
    /// <param name="files">The files, in any order. The index keeps the array.</param>
    /// <param name="previous">An earlier index, whose tables are shared if its files declare the same names in the same order.</param>
    public SourceIndex(NameTable names, SourceFile[] files, SourceIndex? previous = null)
    {
        this.files = files;
        if (previous is not null && previous.HasSameNames(files))
        {
            (classes, modules, packages) = (previous.classes, previous.modules, previous.packages);
            return;
        }
        classes = new(files.Length);
        modules = [];
        packages = [];
        for (int i = 0; i < files.Length; i++)
        {
            SourceFile file = files[i];
            foreach (Name name in file.ClassNames)
                Claim(classes, names.Join(file.Package, '.', name), i);
            if (file.Module is not null && file.IsModuleInfo)
                Claim(modules, file.Module, i);
            else if (file.ClassNames.Length != 0 && ModulesContaining(file.Package) is var known && !known.Contains(file.Module))
                packages[file.Package] = [.. known.Append(file.Module).OrderBy(module => module?.Text, StringComparer.Ordinal)];
        }
    }

    public IReadOnlyList<SourceFile> Files => files;

    public IEnumerable<Name> Modules => modules.Keys;

    public SourceFile? FileOfClass(Name binaryName) => classes.TryGetValue(binaryName, out int index) ? files[index] : null;

    public SourceFile? FileOfModule(Name module) => modules.TryGetValue(module, out int index) ? files[index] : null;

    /// <summary>As in javac, a package exists where it has a class: a <c>package-info.java</c> is not enough.</summary>
    public Name?[] ModulesContaining(Name package) => packages.GetValueOrDefault(package, []);

    private void Claim(Dictionary<Name, int> table, Name name, int index)
    {
        if (!table.TryAdd(name, index) && string.CompareOrdinal(files[index].Path, files[table[name]].Path) < 0)
            table[name] = index;
    }

    private bool HasSameNames(SourceFile[] others)
    {
        if (others.Length != files.Length)
            return false;
        for (int i = 0; i < files.Length; i++)
        {
            (SourceFile a, SourceFile b) = (files[i], others[i]);
            if (a != b && (a.Path != b.Path || a.Module != b.Module || a.Package != b.Package || !a.ClassNames.SequenceEqual(b.ClassNames)))
                return false;
        }
        return true;
    }
}
