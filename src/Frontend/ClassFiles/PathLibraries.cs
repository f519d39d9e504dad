namespace Tame.Frontend.ClassFiles;

/// <summary>The open jars and folders of the user's paths. An entry that is missing or damaged becomes a notice.</summary>
internal sealed class PathLibraries : IDisposable
{
    private readonly List<PackageTree> opened = [];
    private readonly HashSet<Name> moduleNames = [];
    private readonly TypeStore store;
    private readonly int release;

    public PathLibraries(LibraryOptions options, int release, TypeStore store)
    {
        this.store = store;
        this.release = release;
        foreach (ModulePatch patch in options.PatchModules)
        {
            foreach (string path in patch.Paths)
                AddPatch(path, store.Names.Intern(patch.Module));
        }
        foreach (string entry in options.ModulePath)
            AddModules(entry);
        SearchPaths.WalkClassPath(options.ClassPath, AddToClassPath);
    }

    public List<IClassSource> Patches { get; } = [];

    public List<IClassSource> ModulePath { get; } = [];

    public List<IClassSource> ClassPath { get; } = [];

    public List<LibraryNotice> Notices { get; } = [];

    public void Dispose() => opened.ForEach(tree => tree.Dispose());

    private void AddPatch(string path, Name module)
    {
        if (Open(path, "--patch-module") is not { } tree)
            return;
        tree.Patch(module);
        Patches.Add(new ClassLibrary(tree, store));
    }

    private string[] AddToClassPath(string path, bool isNamed)
    {
        // Manifests commonly name optional jars.
        if ((!isNamed && !Path.Exists(path)) || Open(path, "class path") is not { } tree)
            return [];
        ClassPath.Add(new ClassLibrary(tree, store));
        return (tree as Jar)?.Manifest.ClassPath ?? [];
    }

    private void AddModules(string entry)
    {
        if (File.Exists(entry) && !SearchPaths.IsPackagedModule(entry))
        {
            Notices.Add(new LibraryNotice($"the module path entry {entry} is not a jar, a jmod or a folder", IsError: true));
            return;
        }
        Dictionary<Name, string> inEntry = [];
        foreach (string path in SearchPaths.ModulesAt(entry))
        {
            if (Open(path, "module path") is not { } tree || Describe(tree) is not { } module)
                continue;
            if (!inEntry.TryAdd(module.Name, path))
                Notices.Add(new($"{inEntry[module.Name]} and {path} are both the module {module.Name}; remove one", IsError: true));
            if (!moduleNames.Add(module.Name))
                continue;
            tree.Declare(module with { IsOnModulePath = true });
            ModulePath.Add(new ClassLibrary(tree, store));
        }
    }

    private ModuleDescriptor? Describe(PackageTree tree) => Attempt(tree.Location, isError: true, () =>
    {
        if (tree.Read(store.Class(ModuleInfoReader.ClassName)) is { } bytes)
            return ModuleInfoReader.Read(bytes, store.Names);
        return tree is Jar jar ? AutomaticModule.Describe(jar, store) : throw new InvalidDataException("it has no module-info.class");
    });

    private PackageTree? Open(string path, string role)
    {
        if (!Path.Exists(path))
        {
            Notices.Add(new LibraryNotice($"the {role} entry {path} does not exist", IsError: false));
            return null;
        }
        // javac passes over a file that neither is nor claims to be an archive, such as the .pom that Maven may list.
        bool claimsToBeArchive = Path.GetExtension(path).ToUpperInvariant() is ".JAR" or ".ZIP" or ".JMOD";
        PackageTree? tree = Directory.Exists(path)
            ? new ClassFolder(Path.TrimEndingDirectorySeparator(path), store.Names)
            : Attempt(path, claimsToBeArchive, () => new Jar(path, release, store.Names));
        if (tree is not null)
            opened.Add(tree);
        return tree;
    }

    private T? Attempt<T>(string path, bool isError, Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (LibraryException.IsUnreadable(exception))
        {
            Notices.Add(new LibraryNotice(LibraryException.CannotRead(path, exception), isError));
            return null;
        }
    }
}
