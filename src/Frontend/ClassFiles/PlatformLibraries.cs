namespace Tame.Frontend.ClassFiles;

/// <summary>The open classes of a JDK: its own, or those of an earlier release.</summary>
internal sealed class PlatformLibraries : IDisposable
{
    private readonly List<IClassContainer> opened = [];
    private readonly TypeStore store;

    /// <exception cref="LibraryException">The JDK is damaged or lacks the release.</exception>
    public PlatformLibraries(Jdk jdk, int? release, TypeStore store)
    {
        this.store = store;
        try
        {
            Sources = jdk.IsModular
                ? [release is { } wanted && File.Exists(jdk.ReleaseArchive) ? OpenRelease(jdk, wanted) : OpenImage(jdk)]
                : [.. jdk.BootJars.Select(path => new ClassLibrary(Open(path, () => new Jar(path, jdk.Version, store.Names)), store))];
            ClassDeclaration? root = Sources.Select(source => source.Find(KnownClasses.Object)).FirstOrDefault(found => found is not null);
            if (root is null or { Outline.IsMissing: true })
                throw new LibraryException($"the JDK at {jdk.Home} is damaged: {root?.Outline.Damage ?? "it has no java.lang.Object"}");
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public IClassSource[] Sources { get; }

    public void Dispose() => opened.ForEach(container => container.Dispose());

    private ClassLibrary OpenImage(Jdk jdk) => new(Open(jdk.Image, () => new RuntimeImage(jdk.Image, store.Names)), store);

    private IClassSource OpenRelease(Jdk jdk, int release)
    {
        ReleaseArchive archive = Open(jdk.ReleaseArchive, () => new ReleaseArchive(jdk.ReleaseArchive, release, store.Names));
        if (archive.HasClasses)
            return new ClassLibrary(archive, store);
        if (release != jdk.Version)
            throw new LibraryException($"the JDK at {jdk.Home} does not have the API of release {release}");
        return LibraryException.Guard(archive.Location, () => archive.SystemModules) is { } shown
            ? new HiddenModules(OpenImage(jdk), module => !shown.Contains(module))
            : OpenImage(jdk);
    }

    private T Open<T>(string path, Func<T> open)
        where T : IClassContainer
    {
        T container = LibraryException.Guard(path, open);
        opened.Add(container);
        return container;
    }
}
