namespace Tame.Frontend.Diagnostics;

/// <summary>A diagnostic at byte offsets. <paramref name="Position"/> decides its line; the span is what gets underlined.</summary>
internal readonly record struct ReportedDiagnostic(DiagnosticCode Code, int Position, int Start, int End, string Message);

/// <summary>The diagnostics of one file, collected by one thread.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<ReportedDiagnostic> reported = [];
    private readonly HashSet<(int Position, bool IsError)> taken = [];

    public IReadOnlyList<ReportedDiagnostic> All => reported;

    /// <summary>Counts every report of an error, even one dropped as a repeat.</summary>
    public int ErrorCount { get; private set; }

    /// <summary>Positive inside a declaration with <c>@SuppressWarnings("unchecked")</c>.</summary>
    public int UncheckedSuppressions { get; set; }

    /// <summary>The positions of the errors from an index of <see cref="All"/> on, in order.</summary>
    public int[] ErrorPositionsFrom(int index) =>
        index == reported.Count ? [] : [.. reported[index..].Where(each => each.Code.IsError).Select(each => each.Position).Order()];

    /// <summary>Keeps one error and one warning per position, as javac does: a second is nearly always the same mistake.</summary>
    public void Report(DiagnosticCode code, int position, int start, int end, string message)
    {
        ErrorCount += code.IsError ? 1 : 0;
        if (taken.Add((position, code.IsError)))
            reported.Add(new ReportedDiagnostic(code, position, start, end, message));
    }
}
