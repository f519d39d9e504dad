using System.CommandLine;

namespace Tame.Benchmarks;

/// <summary>Times new processes on a copy of a tree. Neither compiler writes class files, and javac stops after flow analysis.</summary>
internal static class WholeRunVerb
{
    public static Command Create()
    {
        (Argument<DirectoryInfo> folder, Option<string> classPath) = (Verbs.Tree(), Verbs.ClassPath());
        Argument<FileInfo> file = new Argument<FileInfo>("FILE") { Description = "The tree's file to edit." }.AcceptExistingOnly();
        Option<FileInfo> tame = TimedRun.TameOption();
        Option<int> runs = Verbs.Number("--runs", "Takes the median of so many runs. javac and ecj check the whole tree once.", 3);
        var command = new Command("whole", "Whole runs of tame check, beside javac and ecj.") { folder, file, classPath, tame, runs };
        command.SetAction(async (parsed, cancellation) =>
        {
            var original = new SourceTree(parsed.GetRequiredValue(folder).FullName, Jdk.Of(parsed), parsed.GetValue(classPath));
            string edited = parsed.GetRequiredValue(file).FullName;
            BodyEdit edit;
            using (var workspace = Workspace.Open(original.Options))
                edit = new BodyEdit(await workspace.LoadAsync(cancellation), original, edited);
            using var scratch = new Scratch();
            SourceTree tree = original.CopyTo(scratch["tree"]);
            Run(scratch, parsed.GetRequiredValue(tame), tree, Path.GetRelativePath(original.Root, edited), edit, parsed.GetValue(runs));
        });
        return command;
    }

    private static void Run(Scratch scratch, FileInfo tame, SourceTree tree, string edited, BodyEdit edit, int runs)
    {
        string[] Database(int run) => ["--db", scratch[$"{run}.db"]];
        TimedRun twoJobs = TimedRun.Median(runs, run => TimedRun.Check(scratch, tame, tree, ["--jobs", "2", .. Database(run)]));
        TimedRun oneJob = TimedRun.Median(runs, run => TimedRun.Check(scratch, tame, tree, ["--jobs", "1", .. Database(runs + run)]));
        TimedRun unchanged = TimedRun.Median(runs, _ => TimedRun.Check(scratch, tame, tree, Database(0)));
        TimedRun oneEdit = TimedRun.Median(runs, run =>
        {
            File.WriteAllText(Path.Join(tree.Root, edited), edit.Version(run));
            return TimedRun.Check(scratch, tame, tree, Database(0));
        });
        TimedRun javac = Javac(scratch, tree, tree.JavacOptions, tree.Files);
        TimedRun javacOnFile = TimedRun.Median(runs, _ => JavacAlone(scratch, tree, edited));

        var table = new Table("run", "seconds", "peak MB", "verdict", "speed-up", "over");
        Add("javac", javac, javac, "javac");
        Add("ecj", Ecj(scratch, tree), javac, "javac");
        Add("javac, the edited file alone", javacOnFile, javac, "javac");
        Add("tame, cold, database written, 1 job", oneJob, javac, "javac");
        Add("tame, cold, database written, 2 jobs", twoJobs, javac, "javac");
        Add("the same", twoJobs, oneJob, "1 job");
        Add("tame, no change", unchanged, javac, "javac");
        Add("tame, one edit", oneEdit, javacOnFile, "javac on that file");
        table.Print();

        void Add(string name, TimedRun run, TimedRun other, string otherName) =>
            table.Add(name, $"{run.Seconds:F3}", $"{run.Megabytes:F0}", run.Verdict, $"{other.Seconds / run.Seconds:F2}", otherName);
    }

    private static TimedRun Javac(Scratch scratch, SourceTree tree, string[] options, string[] files) => TimedRun.Of(
        scratch,
        [
            tree.Jdk.Tool("javac"), .. Jdk.QuickStart.Select(flag => $"-J{flag}"), "-XDshould-stop.ifNoError=FLOW",
            "-d", scratch["classes"], .. options, .. Inputs(scratch, files),
        ]);

    /// <summary>A file of the JDK finds the rest of its module compiled. Any other finds the rest of its tree as sources.</summary>
    private static TimedRun JavacAlone(Scratch scratch, SourceTree tree, string edited)
    {
        string file = Path.Join(tree.Root, edited);
        if (tree.JdkModule is not { } module)
            return Javac(scratch, tree, [.. tree.JavacOptions, "-sourcepath", tree.Root, "-implicit:none"], [file]);
        var copy = new FileInfo(Path.Join(scratch["alone"], edited));
        copy.Directory?.Create();
        File.Copy(file, copy.FullName, overwrite: true);
        return Javac(scratch, tree, ["--patch-module", $"{module}={scratch["alone"]}"], [copy.FullName]);
    }

    private static TimedRun Ecj(Scratch scratch, SourceTree tree) => TimedRun.Of(
        scratch,
        [
            "env", $"JAVA_HOME={tree.Jdk.Home}", $"JAVA_ARGS={string.Join(' ', Jdk.QuickStart)}",
            "ecj", $"-{tree.Jdk.Version}", "-d", "none", .. tree.ClassPathOption, .. Inputs(scratch, tree.Files),
        ]);

    private static string[] Inputs(Scratch scratch, string[] files)
    {
        File.WriteAllLines(scratch["files"], files.Select(file => $"\"{file}\""));
        return ["-proc:none", "-nowarn", "-encoding", "UTF-8", $"@{scratch["files"]}"];
    }
}
