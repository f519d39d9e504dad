namespace Tame.Frontend;

/// <summary>What <see cref="Snapshot.IndexAsync"/> stored.</summary>
public sealed class IndexResult
{
    internal IndexResult(int classes, IReadOnlyList<string> problems) => (Classes, Problems) = (classes, problems);

    /// <summary>How many top-level and member classes were stored.</summary>
    public int Classes { get; }

    /// <summary>A line for each class file that was damaged, and so left out.</summary>
    public IReadOnlyList<string> Problems { get; }
}
