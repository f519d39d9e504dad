using System.CommandLine;
using Tame.Cli.Arguments;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Commands;

internal static class IndexCommand
{
    private const string Description = """
        Stores the declarations of the paths, the class path and the module path, for queries and SQL.
        Example: tame index src lib/guava.jar
        """;

    public static Command Create(Terminal terminal)
    {
        var command = new Command("index", Description);
        var inputs = new InputArguments(command, "Default: the JDK.");
        command.SetAction(async (parsed, cancellation) =>
        {
            string[] paths = inputs.Paths(parsed);
            WorkspaceOptions options = inputs.Read(parsed, paths);
            string database = options.Database ?? throw new UsageException("index writes to a database, so it cannot take --no-db.");
            using var workspace = Workspace.Open(options with { Database = null });
            Snapshot snapshot = await InputArguments.LoadAsync(workspace, terminal, cancellation);
            bool includesJdk = paths.Any(PathKinds.IsJdk) || options is { Sources: [], ClassPath: [], ModulePath: [] };
            IndexResult result = await snapshot.IndexAsync(database, includesJdk, cancellation);
            foreach (string problem in result.Problems)
                terminal.Error(problem);
            terminal.Status($"Indexed {Words.Count(result.ClassCount, "class", "classes")} in {database}.");
            return result.Problems.Count == 0 ? ExitCode.Success : ExitCode.Misuse;
        });
        return command;
    }
}
