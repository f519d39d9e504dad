namespace Tame.Frontend;

/// <summary>What a <see cref="Workspace"/> checks, against what, and where it keeps its results.</summary>
public sealed record WorkspaceOptions
{
    /// <summary>The names that <see cref="Dialect"/> accepts, the default first.</summary>
    public static IReadOnlyList<string> Dialects { get; } = [.. Frontend.Dialects.Dialect.All.Select(dialect => dialect.Name)];

    /// <summary>
    /// Java files and folders of them. A folder with <c>module-info.java</c> is a module, and replaces the JDK's of that name.
    /// </summary>
    public IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>Jars and class folders, in order of precedence.</summary>
    public IReadOnlyList<string> ClassPath { get; init; } = [];

    /// <summary>Modules, or folders of modules.</summary>
    public IReadOnlyList<string> ModulePath { get; init; } = [];

    /// <summary>
    /// The JDK's home folder. By default <c>JAVA_HOME</c>, else that of the <c>java</c> on the path, else a small built-in library.
    /// </summary>
    public string? Jdk { get; init; }

    /// <summary>The type system: one of <see cref="Dialects"/>.</summary>
    public string Dialect { get; init; } = Dialects[0];

    /// <summary>As javac's <c>--release</c>. By default the JDK's own.</summary>
    public int? Release { get; init; }

    /// <summary>As javac's <c>--source</c>: the version of the language alone. It cannot be combined with <see cref="Release"/>.</summary>
    public int? SourceVersion { get; init; }

    /// <summary>As javac's <c>--enable-preview</c>.</summary>
    public bool EnablePreview { get; init; }

    /// <summary>The Java name of the source files' charset. By default UTF-8.</summary>
    public string? Encoding { get; init; }

    /// <summary>As javac's <c>--add-modules</c>, one module each.</summary>
    public IReadOnlyList<string> AddModules { get; init; } = [];

    /// <summary>As javac's <c>--add-exports</c>: <c>module/package=target,target</c>.</summary>
    public IReadOnlyList<string> AddExports { get; init; } = [];

    /// <summary>As javac's <c>--add-reads</c>: <c>module=other,other</c>.</summary>
    public IReadOnlyList<string> AddReads { get; init; } = [];

    /// <summary>As javac's <c>--patch-module</c>: <c>module=path</c>. Sources under one of the paths belong to the module.</summary>
    public IReadOnlyList<string> PatchModules { get; init; } = [];

    /// <summary>The host's own checks, which run on each file after Tame's.</summary>
    public IReadOnlyList<IRule> Rules { get; init; } = [];

    /// <summary>The SQLite file that keeps results from process to process. By default they stay in memory.</summary>
    public string? Database { get; init; }

    /// <summary>
    /// Turn it off for a workspace that is checked only once, to save the bookkeeping. A <see cref="Database"/> always tracks.
    /// </summary>
    public bool TrackDependencies { get; init; } = true;

    /// <summary>The folder that relative paths start from, here and in results. By default the current one.</summary>
    public string? WorkingDirectory { get; init; }

    /// <summary>How many threads check. By default one per core. Results do not depend on it.</summary>
    public int? Jobs { get; init; }
}
