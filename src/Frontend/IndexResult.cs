namespace Tame.Frontend;

/// <summary>What <see cref="Snapshot.IndexAsync"/> stored.</summary>
public sealed class IndexResult
{
    internal IndexResult(int classes, IReadOnlyList<string> problems) => (ClassCount, Problems) = (classes, problems);

    /// <summary>How many top-level and member classes were stored.</summary>
    public int ClassCount { get; }

    /// <summary>A line for each class file that was damaged, and so left out.</summary>
    public IReadOnlyList<string> Problems { get; }
}
