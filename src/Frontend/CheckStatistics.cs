namespace Tame.Frontend;

/// <summary>How much a check did. The numbers do not depend on the number of jobs. Equal by value.</summary>
public sealed record CheckStatistics
{
    internal CheckStatistics(int files, int filesChecked, int relationsComputed, int relationsReused) =>
        (Files, FilesChecked, RelationsComputed, RelationsReused) = (files, filesChecked, relationsComputed, relationsReused);

    /// <summary>The source files in the workspace.</summary>
    public int Files { get; }

    /// <summary>Those whose earlier result could not be reused.</summary>
    public int FilesChecked { get; }

    /// <summary>The subtype answers and joins that were worked out and kept.</summary>
    public int RelationsComputed { get; }

    /// <summary>The times that a file found one of them already known.</summary>
    public int RelationsReused { get; }
}
