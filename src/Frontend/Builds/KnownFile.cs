using Tame.Frontend.Binding;
using Tame.TypeDb.Dependencies;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Builds;

/// <summary>A source file whose content has been identified, with its last result.</summary>
internal sealed record KnownFile(SourceInput Input, FileRecord Record)
{
    /// <summary>Made when a class table first needs it, and handed on from build to build while the file stays the same.</summary>
    public SourceFile? Source { get; set; }

    /// <summary>It could not be read, or Tame failed on it. The record's one diagnostic says so.</summary>
    public bool HasFailed => Record.ContentHash == 0;

    public KnownFile Failed(DiagnosticRecord failure) =>
        this with { Record = Record with { Stamp = 0, ContentHash = 0, Diagnostics = [failure] } };
}

/// <summary>What one build leaves behind.</summary>
/// <param name="Files">Sorted by path.</param>
/// <param name="Compilation">The classes, which a build that had nothing to do has not loaded.</param>
internal sealed record BuildResult(KnownFile[] Files, Lazy<Compilation> Compilation)
{
    public IReadOnlyList<string> CheckedFiles { get; init; } = [];

    public IReadOnlyCollection<RelationKey> RelationsComputed { get; init; } = [];

    public int RelationsReused { get; init; }
}
