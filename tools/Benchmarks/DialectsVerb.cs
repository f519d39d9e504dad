using System.CommandLine;

namespace Tame.Benchmarks;

internal static class DialectsVerb
{
    public static Command Create()
    {
        (Argument<DirectoryInfo> folder, Option<string> classPath) = (Verbs.Tree(), Verbs.ClassPath());
        Option<FileInfo> tame = TimedRun.TameOption();
        Option<int> runs = Verbs.Number("--runs", "Takes the median of so many runs.", 3);
        var command = new Command("dialects", "A cold check with no database, in each dialect.") { folder, classPath, tame, runs };
        command.SetAction(parsed =>
        {
            var tree = new SourceTree(parsed.GetRequiredValue(folder).FullName, Jdk.Of(parsed), parsed.GetValue(classPath));
            using var scratch = new Scratch();
            var table = new Table("dialect", "seconds", "peak MB", "verdict", "time over java's");
            TimedRun? java = null;
            foreach (string dialect in WorkspaceOptions.Dialects)
            {
                TimedRun run = TimedRun.Median(
                    parsed.GetValue(runs),
                    _ => TimedRun.Check(scratch, parsed.GetRequiredValue(tame), tree, "--no-db", "--dialect", dialect));
                java ??= run;
                table.Add(dialect, $"{run.Seconds:F3}", $"{run.Megabytes:F0}", run.Verdict, $"{run.Seconds / java.Seconds:F2}");
            }
            table.Print();
        });
        return command;
    }
}
