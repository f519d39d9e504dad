using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>One <c>--add-exports module/package=target</c>. The target may be <see cref="ModuleOptions.AllUnnamed"/>.</summary>
internal sealed record AddedExport(string Module, string Package, string Target);

/// <summary>One <c>--add-reads module=target</c>. The target may be <see cref="ModuleOptions.AllUnnamed"/>.</summary>
internal sealed record AddedRead(string Module, string Target);

/// <summary>javac's options that change the module graph.</summary>
internal sealed record ModuleOptions
{
    public const string AllUnnamed = "ALL-UNNAMED";
    public const string AllSystem = "ALL-SYSTEM";
    public const string AllModulePath = "ALL-MODULE-PATH";

    /// <summary>Releases 9 and 10 have fewer root modules than later ones.</summary>
    public int Release { get; init; } = LanguageOptions.LatestRelease;

    public IReadOnlyList<AddedExport> AddExports { get; init; } = [];

    public IReadOnlyList<AddedRead> AddReads { get; init; } = [];

    /// <summary>Further root modules: names, <see cref="AllSystem"/> or <see cref="AllModulePath"/>.</summary>
    public IReadOnlyList<string> AddModules { get; init; } = [];
}
