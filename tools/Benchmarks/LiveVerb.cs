using System.CommandLine;

namespace Tame.Benchmarks;

/// <summary>The same edits in trees of different sizes, to show that their cost does not depend on the tree.</summary>
internal static class LiveVerb
{
    public static Command Create()
    {
        Argument<FileInfo> file = new Argument<FileInfo>("FILE") { Description = "The file to edit, in memory." }.AcceptExistingOnly();
        var folders = new Argument<DirectoryInfo[]>("TREE") { Description = "Trees that hold it.", Arity = ArgumentArity.OneOrMore };
        Option<string> classPath = Verbs.ClassPath();
        Option<int> edits = Verbs.Number("--edits", "How many edits to time.", 200);
        var command = new Command("live", "A body edit's latency in a live workspace.") { file, folders, classPath, edits };
        command.SetAction(async (parsed, cancellation) =>
        {
            string edited = parsed.GetRequiredValue(file).FullName;
            var table = new Table("tree", "files", "lines", "median ms", "95th percentile ms");
            foreach (DirectoryInfo folder in parsed.GetRequiredValue(folders))
            {
                var tree = new SourceTree(folder.FullName, Jdk.Of(parsed), parsed.GetValue(classPath));
                using var workspace = Workspace.Open(tree.Options);
                Snapshot cold = await workspace.CheckAsync(cancellation);
                var edit = new BodyEdit(cold, tree, edited);
                int lines = tree.Files.Sum(source => File.ReadAllBytes(source).AsSpan().Count((byte)'\n'));
                GC.Collect();
                double[] times = await Latency.OfEditsAsync(workspace, edited, edit.Version, parsed.GetValue(edits), cancellation);
                (double median, double slow) = (times[times.Length / 2], times[times.Length * 95 / 100]);
                table.Add(folder.Name, $"{cold.Files.Count}", $"{lines}", $"{median:F2}", $"{slow:F2}");
            }
            table.Print();
        });
        return command;
    }
}
