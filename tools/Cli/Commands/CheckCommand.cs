using System.CommandLine;
using System.Diagnostics;
using Tame.Cli.Arguments;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Commands;

internal static class CheckCommand
{
    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(150);

    public static Command Create(Terminal terminal)
    {
        Argument<string[]> paths = WorkspaceArguments.Sources();
        Option<bool> watch = Options.Flag("--watch", "Stays running, and checks again after every change.");
        Option<string> format = Options.Format("How to print the diagnostics.", "sarif");
        var command = new Command("check", "Type-checks Java sources.\nExample: tame check src -cp lib/guava.jar") { paths, watch, format };
        var shared = new WorkspaceArguments(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            bool watches = parsed.GetValue(watch);
            Action<Snapshot, Terminal> print = parsed.GetValue(format) switch
            {
                Options.Json => JsonReport.Write,
                "sarif" => SarifReport.Write,
                _ => TextReport.Write,
            };
            using var workspace = Workspace.Open(shared.Read(parsed, parsed.GetRequiredValue(paths)) with { TrackDependencies = watches });
            Snapshot snapshot = await workspace.CheckAsync(terminal.Progress, cancellation);
            Report(snapshot);
            if (watches)
                await WatchAsync(workspace, snapshot, terminal, Report, cancellation);
            return ExitCode.Of(snapshot.Outcome);

            void Report(Snapshot result)
            {
                terminal.Notices(result.Notices);
                print(result, terminal);
                terminal.Flush();
            }
        });
        return command;
    }

    /// <summary>
    /// Polls, because change events are lost on network and container mounts and past the system's limits. The pause keeps
    /// the polling under a twentieth of a core.
    /// </summary>
    private static async Task WatchAsync(
        Workspace workspace, Snapshot shown, Terminal terminal, Action<Snapshot> report, CancellationToken cancellation)
    {
        terminal.Notice("watching for changes; Ctrl-C stops");
        for (TimeSpan pause = ShortestPause; ;)
        {
            await Task.Delay(pause > ShortestPause ? pause : ShortestPause, cancellation);
            long start = Stopwatch.GetTimestamp();
            workspace.Refresh();
            Snapshot next = await workspace.CheckAsync(terminal.Progress, cancellation);
            if (IsNews(shown, next))
                report(shown = next);
            else
                pause = Stopwatch.GetElapsedTime(start) * 20;
        }
    }

    // A file that could not be checked is tried again by every check.
    private static bool IsNews(Snapshot shown, Snapshot next) =>
        (next.CheckedFiles.Count > 0 && (next.Outcome <= CheckOutcome.Errors || !next.CheckedFiles.SequenceEqual(shown.CheckedFiles)))
        || next.Statistics.Files != shown.Statistics.Files
        || next.Notices.Count > 0
        || !next.Diagnostics.SequenceEqual(shown.Diagnostics);
}
