using Tame.Frontend.Reports;

namespace Tame.Frontend;

/// <summary>The most general variance that a class could declare for one type parameter in the dialect <c>varj</c>.</summary>
public sealed class InferredVariance
{
    internal InferredVariance(
        CodePlace place, string owner, string parameter, string variance,
        string? notCovariant, string? notContravariant, string? assumes) =>
        (Place, Class, Parameter, Variance, NotCovariant, NotContravariant, Assumes) =
            (place, owner, parameter, variance, notCovariant, notContravariant, assumes);

    /// <summary>The class's declaration.</summary>
    public CodePlace Place { get; }

    /// <summary>Its binary name.</summary>
    public string Class { get; }

    /// <summary>The type parameter's name.</summary>
    public string Parameter { get; }

    /// <summary><c>bivariant</c>, <c>covariant</c>, <c>contravariant</c> or <c>invariant</c>.</summary>
    public string Variance { get; }

    /// <summary>The type and the member or supertype that rule out covariance, if any do.</summary>
    public string? NotCovariant { get; }

    /// <summary>The same for contravariance.</summary>
    public string? NotContravariant { get; }

    /// <summary>In a class file, a private member that would lower the variance unless used only through <c>this</c>.</summary>
    public string? Assumes { get; }
}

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
        (Parameters, RedundantWildcards, BoundedWildcards, Problems) = ([.. parameters], [.. redundant], bounded, [.. problems]);

    /// <summary>Every type parameter of every class, in order of place.</summary>
    public IReadOnlyList<InferredVariance> Parameters { get; }

    /// <summary>In order of place. The classes of these types may be outside the report's scope.</summary>
    public IReadOnlyList<RedundantWildcard> RedundantWildcards { get; }

    /// <summary>How many wildcards have a written bound, redundant or not.</summary>
    public int BoundedWildcards { get; }

    /// <inheritdoc cref="WildcardSurvey.Problems"/>
    public IReadOnlyList<Diagnostic> Problems { get; }

    /// <summary>Infers the variances in a snapshot, whose workspace must still be open.</summary>
    /// <exception cref="WorkspaceException">
    /// A source has changed on disk since the snapshot was taken, or the JDK cannot be read.
    /// </exception>
    public static Task<VarianceReport> RunAsync(Snapshot snapshot, ReportScope? scope = null, CancellationToken cancellation = default) =>
        Corpus.RunAsync(snapshot, scope, VarianceStudy.Run, cancellation);
}
