namespace Tame.Frontend;

/// <summary>The compiled classes that a report covers, besides all of the snapshot's sources.</summary>
public sealed record ReportScope
{
    /// <summary>Entries of the class path or the module path.</summary>
    public IReadOnlyList<string> Libraries { get; init; } = [];

    /// <summary>Whether the JDK's classes are covered.</summary>
    public bool IncludeJdk { get; init; }
}
