using Tame.Frontend.Reports;

namespace Tame.Frontend;

/// <summary>How a dialect departs from Java at one place.</summary>
public enum DifferenceKind
{
    /// <summary>The line has an error in the dialect, and none in Java.</summary>
    Rejected,

    /// <summary>The line has an error in Java, and none in the dialect.</summary>
    Accepted,

    /// <summary>The call is valid in both, and runs a different overload.</summary>
    Overload,
}

/// <summary>A place where a dialect's verdict or chosen overload is not Java's.</summary>
/// <param name="Path">The file, relative to the working directory, with forward slashes.</param>
/// <param name="Line">The line of the error, or of the method's name.</param>
/// <param name="Column">The column on that line.</param>
/// <param name="Kind">What differs.</param>
/// <param name="Code">The code of the error; null for an overload.</param>
/// <param name="InJava">Java's error message or the <see cref="JavaMember.Id"/> of its overload; null where Java accepts.</param>
/// <param name="InDialect">The same for the dialect.</param>
public sealed record DialectDifference(
    string Path, int Line, int Column, DifferenceKind Kind, string? Code, string? InJava, string? InDialect);

/// <summary>What would change if some sources were checked in a dialect instead of in Java. Immutable.</summary>
public sealed class DialectComparison
{
    internal DialectComparison(
        int files, int calls, DialectDifference[] differences, Diagnostic[] problems, IReadOnlyList<string> notices) =>
        (Files, Calls, Differences, Problems, Notices) = (files, calls, differences.AsReadOnly(), problems.AsReadOnly(), notices);

    /// <summary>How many files were compared.</summary>
    public int Files { get; }

    /// <summary>How many calls and method references resolved in both.</summary>
    public int Calls { get; }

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
