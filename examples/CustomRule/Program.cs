// A checker with a rule of its own. It keeps its results in a database, so a second run redoes only what an edit touched.
//
//     dotnet run --project examples/CustomRule -- examples/inventory
using CustomRule;
using Tame.Frontend;

if (args.Length == 0)
{
    Console.Error.WriteLine("usage: CustomRule PATH...");
    return 2;
}

using var workspace = Workspace.Open(new() { Sources = args, Rules = [new IdentityKeyRule()], Database = ".tame/types.db" });
Snapshot snapshot = await workspace.CheckAsync();
foreach (Diagnostic diagnostic in snapshot.Diagnostics)
    Console.WriteLine(diagnostic);
Console.WriteLine($"checked {snapshot.CheckedFiles.Count} of {snapshot.Files.Count} files");
return snapshot.Outcome == CheckOutcome.Clean ? 0 : 1;
