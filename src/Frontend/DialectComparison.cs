using Tame.Frontend.Reports;

namespace Tame.Frontend;

/// <summary>What would change if some sources were checked in a dialect instead of in Java. Immutable.</summary>
public sealed class DialectComparison
{
    internal DialectComparison(int files, int calls, DialectDifference[] differences, Diagnostic[] problems, string[] notices)
    {
        (FileCount, CallCount) = (files, calls);
        (Differences, Problems, Notices) = (differences.AsReadOnly(), problems.AsReadOnly(), notices.AsReadOnly());
    }

    /// <summary>How many files were compared.</summary>
    public int FileCount { get; }

    /// <summary>How many calls and method references resolved in both.</summary>
    public int CallCount { get; }

    /// <summary>Sorted by path and position.</summary>
    public IReadOnlyList<DialectDifference> Differences { get; }

    /// <summary>What kept an input from being compared: it could not be read, or Tame failed on it.</summary>
    public IReadOnlyList<Diagnostic> Problems { get; }

    /// <summary>What the user should know about the run, such as that no JDK was found.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>Checks the sources in Java and in <see cref="WorkspaceOptions.Dialect"/>. No database is read or written.</summary>
    /// <exception cref="WorkspaceException">An option is invalid, the JDK cannot be read, or the sources changed meanwhile.</exception>
    public static Task<DialectComparison> RunAsync(WorkspaceOptions options, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Comparison.RunAsync(options with { Database = null, TrackDependencies = false }, cancellation);
    }
}
