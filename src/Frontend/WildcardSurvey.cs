using Tame.Frontend.Reports;

namespace Tame.Frontend;

/// <summary>How many things of one kind there are. The kinds of one group do not overlap.</summary>
public sealed class SurveyCount
{
    internal SurveyCount(string group, string kind, int count) => (Group, Kind, Count) = (group, kind, count);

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
    internal SurveyFinding(CodePlace place, string code, string message) => (Place, Code, Message) = (place, code, message);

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
    /// <exception cref="WorkspaceException">A source has changed since the snapshot was taken, or the JDK cannot be read.</exception>
    public static Task<WildcardSurvey> RunAsync(Snapshot snapshot, ReportScope scope, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scope);
        return Corpus.RunAsync(snapshot, scope, Surveyor.Run, cancellation);
    }
}
