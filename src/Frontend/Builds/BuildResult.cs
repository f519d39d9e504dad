using Tame.Frontend.Compilations;
using Tame.TypeDb.Dependencies;

namespace Tame.Frontend.Builds;

/// <summary>What one build leaves behind.</summary>
/// <param name="Files">Sorted by path.</param>
/// <param name="Compilation">The classes, which a build that had nothing to do has not loaded.</param>
internal sealed record BuildResult(KnownFile[] Files, Lazy<Compilation> Compilation)
{
    public IReadOnlyList<string> CheckedFiles { get; init; } = [];

    public IReadOnlyCollection<RelationKey> RelationsComputed { get; init; } = [];

    public int RelationsReused { get; init; }
}
