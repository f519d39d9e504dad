using System.Text;
using Tame.Frontend.Binding;
using Tame.Frontend.ClassFiles;
using Tame.Frontend.Dialects;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Compilations;

/// <summary>A workspace's options, validated, with every path made full.</summary>
internal sealed class BuildSettings
{
    private const int MostJobs = 256;

    /// <exception cref="WorkspaceException">An option is invalid.</exception>
    public BuildSettings(WorkspaceOptions options)
    {
        Folder = new WorkingFolder(options.WorkingDirectory);
        Dialect = Dialect.Find(options.Dialect)
            ?? throw new WorkspaceException(
                $"there is no dialect '{options.Dialect}'. The dialects are {string.Join(", ", WorkspaceOptions.Dialects)}.");
        Encoding = options.Encoding is not { } charset ? null : JavaCharsets.Find(charset)
            ?? throw new WorkspaceException(
                $"there is no encoding '{charset}'. Use a Java name, such as UTF-8, ISO-8859-1, Cp1252, Shift_JIS or GBK.");
        Jobs = options.Jobs is < 1 or > MostJobs
            ? throw new WorkspaceException($"the number of jobs must be from 1 to {MostJobs}, not {options.Jobs}.")
            : options.Jobs ?? Environment.ProcessorCount;
        Sources = [.. options.Sources.Select(Folder.Resolve)];
        Database = options.Database is null ? null : Folder.Resolve(options.Database);
        TracksDependencies = options.TrackDependencies;
        Jdk? jdk = LibraryShelf.Guard(
            () => JdkLocator.Locate(options.Jdk is null ? null : Folder.Resolve(options.Jdk)) is { } home ? Jdk.At(home) : null);
        Language = new LanguageOptions(LanguageVersion(options, Jdk.DefaultRelease(jdk)), Dialect.Syntax, options.EnablePreview);
        Modules = ModuleArguments.Parse(options, Language.Release);
        Libraries = new LibraryOptions
        {
            JdkHome = jdk?.Home,
            Release = options.Release,
            ClassPath = [.. options.ClassPath.Select(Folder.Resolve)],
            ModulePath = [.. options.ModulePath.Select(Folder.Resolve)],
            PatchModules = [.. options.PatchModules.Select(patch => ModuleArguments.ParsePatch(patch, Folder))],
        };
        Key = KeyOf(options);
    }

    /// <summary>Differs between any two builds of Tame that could give different results: the compiler derives it from the code.</summary>
    public static string Engine { get; } = $"{typeof(BuildSettings).Module.ModuleVersionId:N}-{typeof(TypeStore).Module.ModuleVersionId:N}";

    public WorkingFolder Folder { get; }

    public IReadOnlyList<string> Sources { get; }

    public Dialect Dialect { get; init; }

    public LanguageOptions Language { get; }

    /// <summary>Null for UTF-8.</summary>
    public Encoding? Encoding { get; }

    public ModuleOptions Modules { get; }

    public LibraryOptions Libraries { get; }

    public string? Database { get; }

    public bool TracksDependencies { get; }

    public int Jobs { get; }

    /// <summary>
    /// Names the set of results that these options share. Single files are left out of it, so a list of them can change and stay
    /// warm.
    /// </summary>
    public string Key { get; }

    private static int LanguageVersion(WorkspaceOptions options, int latest)
    {
        if (options is { Release: not null, SourceVersion: not null })
            throw new WorkspaceException("--release and --source cannot be used together.");
        int version = options.Release ?? options.SourceVersion ?? latest;
        return version is >= LanguageOptions.EarliestRelease and <= LanguageOptions.LatestRelease
            ? version
            : throw new WorkspaceException(
                $"Tame reads Java {LanguageOptions.EarliestRelease} to {LanguageOptions.LatestRelease}, not {version}.");
    }

    private string KeyOf(WorkspaceOptions options)
    {
        (string Name, IEnumerable<string?> Values)[] parts =
        [
            ("dialect", [Dialect.Name]),
            ("language", [$"{Language.Release}", Language.EnablePreview ? "preview" : null]),
            ("release", [$"{options.Release}"]),
            ("encoding", [Encoding?.WebName]),
            ("jdk", [Libraries.JdkHome is { } home ? Folder.Portable(home) : null]),
            ("folders", Sources.Where(path => !path.EndsWith(".java", StringComparison.Ordinal))
                .Select(Folder.Relative).Order(StringComparer.Ordinal)),
            ("class-path", Libraries.ClassPath.Select(Folder.Portable)),
            ("module-path", Libraries.ModulePath.Select(Folder.Portable)),
            ("patch-module", Libraries.PatchModules.SelectMany(patch =>
                patch.Paths.Select(path => $"{patch.Module}={Folder.Portable(path)}"))),
            ("add-modules", options.AddModules),
            ("add-exports", options.AddExports),
            ("add-reads", options.AddReads),
            ("rule", options.Rules.Select(rule => $"{rule.Code} {rule.Version}")),
        ];
        return string.Join(
            '\n',
            parts.SelectMany(part => part.Values.Where(value => !string.IsNullOrEmpty(value)).Select(value => $"{part.Name} {value}")));
    }
}
