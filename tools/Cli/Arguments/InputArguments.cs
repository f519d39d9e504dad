using System.CommandLine;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Arguments;

/// <summary>The paths and options of a command that takes sources, jars, class folders and JDKs alike.</summary>
internal sealed class InputArguments
{
    private readonly Argument<string[]>? paths;
    private readonly WorkspaceArguments shared;

    /// <param name="command">Gets the arguments, after its own.</param>
    /// <param name="withNone">What the command does with no path; null if it finds the paths among its own arguments.</param>
    public InputArguments(Command command, string? withNone)
    {
        if (withNone is not null)
        {
            paths = new("PATH") { Description = $"Java files, folders of sources or classes, jars, or a JDK's home. {withNone}" };
            command.Add(paths);
        }
        shared = new WorkspaceArguments(command);
    }

    /// <summary>Reads declarations only. Stops the command if a path cannot be read.</summary>
    public static async Task<Snapshot> LoadAsync(Workspace workspace, Terminal terminal, CancellationToken cancellation)
    {
        Snapshot snapshot = await workspace.LoadAsync(cancellation);
        return new Problems(snapshot, terminal).Exit == ExitCode.Success
            ? snapshot
            : throw new UsageException("some input could not be read.");
    }

    public string[] Paths(ParseResult parsed) => paths is null ? [] : parsed.GetValue(paths) ?? [];

    /// <summary>The options, with each path where its kind belongs.</summary>
    public WorkspaceOptions Read(ParseResult parsed, IReadOnlyList<string> given)
    {
        if (given.FirstOrDefault(path => !Path.Exists(path)) is { } missing)
            throw new UsageException($"{missing} does not exist.");
        string[] jdks = [.. given.Where(PathKinds.IsJdk)], libraries = [.. given.Except(jdks).Where(PathKinds.IsLibrary)];
        WorkspaceOptions options = shared.Read(parsed, [.. given.Except(jdks).Except(libraries)]);
        if (jdks.Length + (options.Jdk is null ? 0 : 1) > 1)
            throw new UsageException("name only one JDK.");
        return options with
        {
            ClassPath = [.. libraries, .. options.ClassPath],
            Jdk = jdks.FirstOrDefault(options.Jdk),
            TrackDependencies = false,
        };
    }

    /// <summary>A workspace for questions: about the paths, else about the database, else about the JDK alone.</summary>
    public Workspace OpenForQuestions(ParseResult parsed, IReadOnlyList<string> given)
    {
        WorkspaceOptions options = Read(parsed, given);
        if (given.Count == 0 && options.Database is { } database && !Path.Exists(database) && parsed.GetResult("--db")?.Tokens.Count > 0)
            throw new UsageException($"there is no database at {database}. 'tame index' creates one.");
        return Workspace.Open(given.Count == 0 ? options : options with { Database = null });
    }
}
