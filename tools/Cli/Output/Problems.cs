using Tame.Frontend;

namespace Tame.Cli.Output;

/// <summary>For a command whose results are not diagnostics: puts errors on standard error, and works out the exit code.</summary>
internal sealed class Problems
{
    private readonly HashSet<Diagnostic> reported = [];
    private readonly Terminal terminal;
    private CheckOutcome outcome;

    public Problems(Snapshot snapshot, Terminal terminal)
    {
        this.terminal = terminal;
        outcome = snapshot.Outcome;
        terminal.Notices(snapshot.Notices);
        Report(snapshot.Diagnostics);
    }

    public int ExitCode => Cli.ExitCode.Of(outcome);

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (Diagnostic error in diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error && reported.Add(diagnostic)))
        {
            terminal.Status($"{error.Path}:{error.Line}:{error.Column}: error: {error.Message.Split('\n')[0]} [{error.Code}]");
            CheckOutcome caused = error.Code == "internal-error" ? CheckOutcome.Fault : CheckOutcome.Errors;
            outcome = caused > outcome ? caused : outcome;
        }
    }
}
