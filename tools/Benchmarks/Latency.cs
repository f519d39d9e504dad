using System.Diagnostics;

namespace Tame.Benchmarks;

internal static class Latency
{
    private const int WarmUps = 3;

    /// <summary>The milliseconds from each edit to its snapshot, sorted. Every edit must be rechecked, and found valid.</summary>
    public static async Task<double[]> OfEditsAsync(
        Workspace workspace, string path, Func<int, string> version, int edits, CancellationToken cancellation)
    {
        var times = new double[WarmUps + edits];
        for (int i = 0; i < times.Length; i++)
        {
            string text = version(i);
            long start = Stopwatch.GetTimestamp();
            workspace.SetText(path, text);
            Snapshot snapshot = await workspace.CheckAsync(cancellation);
            times[i] = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            if (snapshot.CheckedFiles.Count == 0)
                throw new ToolException($"an edit to {path} was not rechecked");
            if (snapshot.Diagnostics.FirstOrDefault(IsNewError) is { } error)
                throw new ToolException($"the edited file is not valid: {error}");

            bool IsNewError(Diagnostic found) => found.Severity == Severity.Error && snapshot.CheckedFiles.Contains(found.Path);
        }
        return [.. times.Skip(WarmUps).Order()];
    }
}
