using Tame.Frontend.Builds;
using Tame.Frontend.Compilations;
using Tame.Frontend.Queries;
using Tame.Scheduler;

namespace Tame.Frontend;

/// <summary>The result of one check. Immutable and thread-safe: later edits do not change it.</summary>
public sealed class Snapshot
{
    private readonly QueryRunner runner;
    private readonly SemanticModels models;

    internal Snapshot(
        BuildContext context,
        BuildResult result,
        IReadOnlyList<Diagnostic> inputProblems,
        IReadOnlyList<string> notices,
        bool hasUnreadableLibrary)
    {
        runner = new QueryRunner(context, result.Compilation);
        Types = new TypeSystem(runner);
        models = new SemanticModels(result.Files, runner);
        Result = result;
        Notices = notices;
        var diagnostics = new List<Diagnostic>();
        foreach (KnownFile file in result.Files)
        {
            foreach (var record in file.Record.Diagnostics)
                diagnostics.Add(new Diagnostic(file.Record.Path, record));
        }
        Diagnostics = inputProblems.Count == 0
            ? diagnostics.AsReadOnly()
            : [.. inputProblems.Concat(diagnostics).OrderBy(item => item.Path, StringComparer.Ordinal)];
        CheckOutcome ofLibraries = hasUnreadableLibrary ? CheckOutcome.UnreadableInput : CheckOutcome.Clean;
        Outcome = Diagnostics.Select(diagnostic => diagnostic.Outcome).Append(ofLibraries).Max();
    }

    /// <summary>Sorted by path and position. They are the same whether results were reused or not.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Whether the program is valid, and whether all of it could be checked.</summary>
    public CheckOutcome Outcome { get; }

    /// <summary>What the user should know about the run, such as that no JDK was found. A workspace gives each notice once.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>The paths of the files that this check did not reuse, sorted.</summary>
    public IReadOnlyList<string> CheckedFiles => Result.CheckedFiles;

    /// <summary>How much was computed and how much reused.</summary>
    public CheckStatistics Statistics =>
        new(Result.Files.Length, CheckedFiles.Count, Result.RelationsComputed.Count, Result.RelationsReused);

    /// <summary>The paths of all source files, sorted.</summary>
    public IReadOnlyList<string> Files => field ??= [.. Result.Files.Select(file => file.Record.Path)];

    /// <summary>Answers questions about the classes as they are in this snapshot.</summary>
    public TypeSystem Types { get; }

    internal BuildResult Result { get; }

    /// <summary>Checks one of the <see cref="Files"/> again, and keeps its types and calls. The workspace must still be open.</summary>
    /// <exception cref="ArgumentException">The path is not among the files.</exception>
    /// <exception cref="WorkspaceException">A source that is needed has changed on disk since the snapshot was taken.</exception>
    public SemanticModel GetModel(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return models.Of(path);
    }

    /// <summary>
    /// Runs <paramref name="select"/> on the model of every file, in parallel, and yields the results in the order of <see cref="Files"/>.
    /// A slow reader holds the workers back, so memory stays flat.
    /// </summary>
    public IAsyncEnumerable<T> MapFilesAsync<T>(Func<SemanticModel, T> select, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(select);
        return models.Map(select, cancellation);
    }

    /// <summary>
    /// Stores the declarations of the sources, the host's classes and the libraries, in place of what the same paths gave before.
    /// The database's views then show them, and <see cref="Workspace.LoadAsync"/> can use them when those paths are gone.
    /// </summary>
    /// <param name="database">The file, which is created if it is absent.</param>
    /// <param name="includeJdk">Whether to store the JDK's classes too.</param>
    /// <param name="cancellation">Stops it, with nothing stored.</param>
    /// <exception cref="WorkspaceException">The database cannot be written, or is not Tame's.</exception>
    public Task<IndexResult> IndexAsync(string database, bool includeJdk, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(database);
        return LargeStack.RunAsync("Tame index", () => runner.Guard(Index), cancellation);

        IndexResult Index() => runner.Run(_ => new Indexer(runner.Compilation, includeJdk)).Run(database, cancellation);
    }
}
