// A pipeline stage that prints a project's call graph. Each line on standard input tells it that files were edited,
// and it answers with the edges that came and went.
//
//     dotnet run --project examples/CallGraph -- examples/inventory
using Tame.Frontend;

if (args.Length == 0)
{
    Console.Error.WriteLine("usage: CallGraph PATH...");
    return 2;
}

using var workspace = Workspace.Open(new() { Sources = args });
var edgesByFile = new Dictionary<string, string[]>();
HashSet<string> graph = [];
do
{
    workspace.Refresh();
    Snapshot snapshot = await workspace.CheckAsync();
    foreach (Diagnostic diagnostic in snapshot.Diagnostics)
        Console.Error.WriteLine(diagnostic);

    // A file that was not checked again has the same calls as before, even where the files that it calls into have changed.
    foreach (string path in snapshot.CheckedFiles)
        edgesByFile[path] = [.. snapshot.GetModel(path).Calls.Select(call => $"{call.Caller?.Id ?? call.CallerClass} -> {call.Method.Id}")];
    edgesByFile = snapshot.Files.ToDictionary(path => path, path => edgesByFile[path]);

    HashSet<string> next = [.. edgesByFile.Values.SelectMany(edges => edges)];
    Print('-', graph.Except(next));
    Print('+', next.Except(graph));
    Console.WriteLine($"= {next.Count} edges; checked {snapshot.CheckedFiles.Count} of {snapshot.Files.Count} files");
    graph = next;
}
while (Console.ReadLine() is not null);
return 0;

static void Print(char sign, IEnumerable<string> edges)
{
    foreach (string edge in edges.Order(StringComparer.Ordinal))
        Console.WriteLine($"{sign} {edge}");
}
