using Tame.Frontend.Reports;

namespace Tame.Frontend;

/// <summary>A wildcard that its bound could replace, if classes declared their inferred variance.</summary>
public sealed class RedundantWildcard
{
    internal RedundantWildcard(CodePlace place, string type, string wildcard, string replacement) =>
        (Place, Type, Wildcard, Replacement) = (place, type, wildcard, replacement);

    /// <summary>The type that has it.</summary>
    public CodePlace Place { get; }

    /// <summary>That type.</summary>
    public string Type { get; }

    /// <summary>The wildcard.</summary>
    public string Wildcard { get; }

    /// <summary>Its bound.</summary>
    public string Replacement { get; }
}

/// <summary>What definition-site variance would do for some code. Immutable.</summary>
public sealed class VarianceReport
{
    internal VarianceReport(InferredVariance[] parameters, RedundantWildcard[] redundant, int bounded, IEnumerable<Diagnostic> problems) =>
        (Parameters, RedundantWildcards, BoundedWildcardCount, Problems) = ([.. parameters], [.. redundant], bounded, [.. problems]);

    /// <summary>Every type parameter of every class, in order of place.</summary>
    public IReadOnlyList<InferredVariance> Parameters { get; }

    /// <summary>In order of place. The classes of these types may be outside the report's scope.</summary>
    public IReadOnlyList<RedundantWildcard> RedundantWildcards { get; }

    /// <summary>How many wildcards have a written bound, redundant or not.</summary>
    public int BoundedWildcardCount { get; }

    /// <inheritdoc cref="WildcardSurvey.Problems"/>
    public IReadOnlyList<Diagnostic> Problems { get; }

    /// <summary>Infers the variances in a snapshot, whose workspace must still be open.</summary>
    /// <exception cref="WorkspaceException">A source has changed since the snapshot was taken, or the JDK cannot be read.</exception>
    public static Task<VarianceReport> RunAsync(Snapshot snapshot, ReportScope scope, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scope);
        return Corpus.RunAsync(snapshot, scope, VarianceStudy.Run, cancellation);
    }
}
