namespace Tame.Frontend;

/// <summary>How far a check has come. Equal by value.</summary>
public sealed record CheckProgress
{
    internal CheckProgress(int done, int total) => (Done, Total) = (done, total);

    /// <summary>The files that have been checked.</summary>
    public int Done { get; }

    /// <summary>The files that need checking.</summary>
    public int Total { get; }
}
