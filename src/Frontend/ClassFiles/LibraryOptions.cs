namespace Tame.Frontend.ClassFiles;

/// <summary>One <c>--patch-module</c>: jars and class folders whose classes join a module and come before its own.</summary>
internal sealed record ModulePatch(string Module, IReadOnlyList<string> Paths);

/// <summary>Where compiled classes come from. Paths are already split at the platform's separator.</summary>
internal sealed record LibraryOptions
{
    /// <summary>As <see cref="JdkLocator"/> finds it. With null there is no JDK, and the caller supplies the core library.</summary>
    public string? JdkHome { get; init; }

    /// <summary>Null for the JDK's own classes, internal ones included.</summary>
    public int? Release { get; init; }

    /// <summary>Jars, class folders and <c>folder/*</c>.</summary>
    public IReadOnlyList<string> ClassPath { get; init; } = [];

    /// <summary>Jars, exploded modules and folders of them.</summary>
    public IReadOnlyList<string> ModulePath { get; init; } = [];

    public IReadOnlyList<ModulePatch> PatchModules { get; init; } = [];
}

/// <summary>Something wrong with a path. What it names is left out; with <paramref name="IsError"/>, javac would fail.</summary>
internal sealed record LibraryNotice(string Message, bool IsError);
