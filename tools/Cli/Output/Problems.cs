using Tame.Frontend;

namespace Tame.Cli.Output;

/// <summary>For a command whose results are not diagnostics: puts errors on standard error, and works out the exit code.</summary>
internal sealed class Problems
{
    private readonly HashSet<Diagnostic> reported = [];
    private readonly Terminal terminal;

    public Problems(Snapshot snapshot, Terminal terminal)
    {
        this.terminal = terminal;
        Exit = ExitCode.Of(snapshot.Outcome);
        terminal.Notices(snapshot.Notices);
        Report(snapshot.Diagnostics);
    }

    public int Exit { get; private set; }

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (Diagnostic error in diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error && reported.Add(diagnostic)))
        {
            terminal.Status($"{error.Path}:{error.Line}:{error.Column}: error: {Words.FirstLine(error.Message)} [{error.Code}]");
            Exit = Math.Max(Exit, ExitCode.Of(error.Outcome));
        }
    }
}
