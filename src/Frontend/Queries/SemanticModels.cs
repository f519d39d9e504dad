using Tame.Frontend.Checking;
using Tame.Frontend.Compilations;
using Tame.Frontend.Syntax;
using Tame.Scheduler;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Queries;

/// <summary>Makes the models of a snapshot's files. No tree is kept after a check, so each model checks its file anew.</summary>
internal sealed class SemanticModels(KnownFile[] files, QueryRunner runner)
{
    private const int FilesPerChunk = 4;

    private readonly Lazy<Dictionary<string, KnownFile>> byPath = new(() => files.ToDictionary(file => file.Record.Path));

    public static SemanticModel Create(
        string path, IEnumerable<DiagnosticRecord> diagnostics, CompilationUnit unit, SourceText text, QueryRunner runner) =>
        new(path, [.. diagnostics.Select(record => new Diagnostic(path, record))], new FileFacts(unit, text, runner));

    public SemanticModel Of(string path)
    {
        WorkingFolder folder = runner.Context.Settings.Folder;
        return Of(byPath.Value.GetValueOrDefault(folder.Relative(folder.Resolve(path)))
            ?? throw new ArgumentException($"{path} is not among the snapshot's files.", nameof(path)));
    }

    public IAsyncEnumerable<T> Map<T>(Func<SemanticModel, T> select, CancellationToken cancellation) =>
        runner.Pool.Stream(files.ToAsyncEnumerable(), FilesPerChunk, () => select, (file, map) => map(Of(file)), cancellation);

    private SemanticModel Of(KnownFile file) => runner.Run(types =>
    {
        CheckSettings settings = runner.Compilation.Checking;
        if (file.HasFailed || file.Source is not { } source)
            return Failed(file, file.Record.Diagnostics);
        // The reader lends its buffer only for the call.
        SourceText text = runner.Context.Reader.Read(file, lent => lent.Copy());
        try
        {
            CheckedUnit result = FileChecker.Check(source, text, settings, types);
            return Create(file.Record.Path, DiagnosticRecords.Of(result.Diagnostics.All, text), result.Unit, text, runner);
        }
        catch (Exception exception) when (Failures.IsFault(exception))
        {
            return Failed(file, [Failures.Fault(exception)]);
        }
    });

    private SemanticModel Failed(KnownFile file, DiagnosticRecord[] diagnostics) =>
        Create(file.Record.Path, diagnostics, new CompilationUnit(null, [], [], null), SourceText.From(""), runner);
}
