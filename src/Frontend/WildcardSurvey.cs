using Tame.Frontend.Reports;

namespace Tame.Frontend;

/// <summary>The compiled classes that a report covers, besides all of the snapshot's sources.</summary>
public sealed class ReportScope
{
    /// <summary>Entries of the class path or the module path.</summary>
    public IReadOnlyList<string> Libraries { get; init; } = [];

    /// <summary>Whether the JDK's classes are covered.</summary>
    public bool IncludesJdk { get; init; }
}

/// <summary>A place in a source file, or a declaration in a class file.</summary>
/// <param name="Name">The source file's path; else the class's binary name, with <c>#</c> and the member if there is one.</param>
/// <param name="Line">From 1; 0 in a class file.</param>
/// <param name="Column">From 1; 0 in a class file.</param>
public readonly record struct CodePlace(string Name, int Line, int Column)
{
    /// <inheritdoc/>
    public override string ToString() => Line == 0 ? Name : $"{Name}:{Line}:{Column}";
}

/// <summary>How many things of one kind there are. The kinds of one group do not overlap.</summary>
public sealed class SurveyCount
{
    internal SurveyCount(string group, string kind, int count) =>
        (Group, Kind, Count) = (group, kind, count);

    /// <summary>What was counted, such as <c>wildcards</c>.</summary>
    public string Group { get; }

    /// <summary>Which of them, such as <c>explicitLower</c>.</summary>
    public string Kind { get; }

    /// <summary>How many.</summary>
    public int Count { get; }
}

/// <summary>Something that a survey found.</summary>
public sealed class SurveyFinding
{
    internal SurveyFinding(CodePlace place, string code, string message) =>
        (Place, Code, Message) = (place, code, message);

    /// <summary>Where.</summary>
    public CodePlace Place { get; }

    /// <summary>For a violation, the code that the dialect <c>tamed</c> would report.</summary>
    public string Code { get; }

    /// <summary>What was found.</summary>
    public string Message { get; }
}

/// <summary>How some code uses wildcards, and whether it keeps the restrictions of "Taming Wildcards" (its section 9). Immutable.</summary>
public sealed class WildcardSurvey
{
    internal WildcardSurvey(SurveyCount[] counts, SurveyFinding[] violations, SurveyFinding[] infinite, IEnumerable<Diagnostic> problems) =>
        (Counts, Violations, InfiniteTypes, Problems) = ([.. counts], [.. violations], [.. infinite], [.. problems]);

    /// <summary>Every kind of every group, in a fixed order.</summary>
    public IReadOnlyList<SurveyCount> Counts { get; }

    /// <summary>In order of place.</summary>
    public IReadOnlyList<SurveyFinding> Violations { get; }

    /// <summary>The type parameters for which a wildcard's implicit bounds unfold without end.</summary>
    public IReadOnlyList<SurveyFinding> InfiniteTypes { get; }

    /// <summary>For each input that was not seen in full, the first syntax error, unresolved name or damage.</summary>
    public IReadOnlyList<Diagnostic> Problems { get; }

    /// <summary>Surveys a snapshot, whose workspace must still be open.</summary>
    /// <exception cref="WorkspaceException">
    /// A source has changed on disk since the snapshot was taken, or the JDK cannot be read.
    /// </exception>
    public static Task<WildcardSurvey> RunAsync(Snapshot snapshot, ReportScope? scope = null, CancellationToken cancellation = default) =>
        Corpus.RunAsync(snapshot, scope, Surveyor.Run, cancellation);
}
