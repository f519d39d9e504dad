namespace Tame.Frontend.ClassFiles;

/// <summary>
/// Every compiled class that a check can see. Thread-safe. No archive is opened until it is needed, and what has been read
/// is kept: when a <see cref="LibraryStamp"/> shows a change, open the libraries again.
/// </summary>
internal sealed class Libraries : IDisposable
{
    private readonly Lazy<PlatformLibraries?> platform;
    private readonly Lazy<PathLibraries> paths;

    private Libraries(Jdk? jdk, LibraryOptions options, TypeStore store)
    {
        HasJdk = jdk is not null;
        platform = new(() => jdk is null ? null : new PlatformLibraries(jdk, options.Release, store));
        paths = new(() => new PathLibraries(options, options.Release ?? Jdk.DefaultRelease(jdk), store));
    }

    /// <summary>If not, the caller must add <c>CoreLibrary.Files</c> to its sources.</summary>
    public bool HasJdk { get; }

    /// <summary>Opens the jars of the paths, but not the JDK.</summary>
    public IReadOnlyList<LibraryNotice> Notices => HasJdk ? paths.Value.Notices : [NoJdk, .. paths.Value.Notices];

    private static LibraryNotice NoJdk =>
        new("no JDK found, so only a small built-in core library is available; pass --jdk or set JAVA_HOME", IsError: false);

    /// <exception cref="LibraryException">The JDK's home is wrong, or the JDK cannot give the release.</exception>
    public static Libraries Open(LibraryOptions options, TypeStore store)
    {
        Jdk? jdk = options.JdkHome is null ? null : Jdk.At(options.JdkHome);
        if (jdk is not null && options.Release is { } release)
            jdk.RequireRelease(release);
        return new Libraries(jdk, options, store);
    }

    /// <summary>In order of precedence: patches, the JDK, the module path, the class path.</summary>
    /// <param name="replacedModules">The modules that sources declare. A compiled module of the same name is hidden.</param>
    /// <exception cref="LibraryException">The JDK is damaged. A lookup in it can throw this too.</exception>
    public IReadOnlyList<IClassSource> Sources(IReadOnlySet<Name>? replacedModules = null)
    {
        IClassSource[] system = platform.Value?.Sources ?? [];
        IEnumerable<IClassSource> modules = system.Concat(paths.Value.ModulePath.Where(source => !source.Modules.Any(IsInJdk)));
        if (replacedModules is { Count: > 0 })
            modules = modules.Select(source => new HiddenModules(source, replacedModules.Contains));
        return [.. paths.Value.Patches, .. modules, .. paths.Value.ClassPath];

        bool IsInJdk(ModuleDescriptor module) => system.Any(jdk => jdk.FindModule(module.Name) is not null);
    }

    public void Dispose()
    {
        if (platform.IsValueCreated)
            platform.Value?.Dispose();
        if (paths.IsValueCreated)
            paths.Value.Dispose();
    }
}
