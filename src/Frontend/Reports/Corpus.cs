using Tame.Frontend.Checking;
using Tame.Frontend.Compilations;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Queries;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;
using Tame.Scheduler;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Reports;

/// <summary>The code that a report is about: a snapshot's sources, and the libraries that were asked for.</summary>
internal sealed class Corpus(Snapshot snapshot, ReportScope scope, CancellationToken cancellation)
{
    private const int ClassesPerChunk = 64;

    private readonly List<Diagnostic> problems = [];

    /// <summary>What <see cref="Map"/> could not see all of: the first such error of each file or class.</summary>
    public IReadOnlyList<Diagnostic> Problems => problems;

    private Compilation Compilation => snapshot.Result.Compilation.Value;

    private TypeRules Rules => Compilation.Context.Settings.Dialect.Rules;

    public static Task<T> RunAsync<T>(Snapshot snapshot, ReportScope scope, Func<Corpus, T> report, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(snapshot);
        var runner = new QueryRunner(snapshot.Result.Compilation.Value.Context, snapshot.Result.Compilation);
        var corpus = new Corpus(snapshot, scope, cancellation);
        return LargeStack.RunAsync("Tame report", () => runner.Guard(() => report(corpus)), cancellation);
    }

    public TypeContext NewContext(TypeRules rules) => new(Compilation.Table.Untracked, rules);

    public bool IsFromSource(ClassSymbol symbol) => symbol.IsLocal || Compilation.Sources.Find(symbol) is not null;

    /// <summary>
    /// Runs on the sites of each source file, with its checked tree, and then of each compiled class.
    /// The work is parallel, and the order of the results is fixed.
    /// </summary>
    public T[] Map<T>(Func<List<Site>, CompilationUnit?, T> read)
    {
        WorkerPool pool = Compilation.Context.Pool;
        (T Result, Diagnostic? Problem)[] all =
        [
            .. pool.Map(snapshot.Result.Files, 1, file => Read(file, read), cancellation),
            .. pool.Map(CompiledClasses(), ClassesPerChunk, symbol => Read(symbol, read), cancellation),
        ];
        problems.AddRange(all.Select(one => one.Problem).OfType<Diagnostic>());
        return Array.ConvertAll(all, one => one.Result);
    }

    private (T, Diagnostic?) Read<T>(KnownFile file, Func<List<Site>, CompilationUnit?, T> read)
    {
        // The snapshot already reports a file that could not be read.
        if (file.HasFailed || file.Source is not { } source)
            return (read([], null), null);
        return Compilation.Context.Reader.Read(file, text =>
        {
            var sites = new SourceSites(file.Record.Path, text);
            CheckedUnit result = FileChecker.Check(source, text, Compilation.Checking with { WellFormedness = sites }, NewContext(Rules));
            DiagnosticRecord[] hiding = DiagnosticRecords.Of([.. result.Diagnostics.All.Where(HidesTypes)], text);
            return (read(sites.Found, result.Unit), hiding is [var first, ..] ? new Diagnostic(file.Record.Path, first) : null);
        });
    }

    private (T, Diagnostic?) Read<T>(ClassSymbol symbol, Func<List<Site>, CompilationUnit?, T> read)
    {
        TypeContext types = NewContext(Rules);
        ClassOutline outline = types.Classes.Outline(symbol);
        return (
            read(outline.IsMissing ? [] : LibrarySites.Of(types, symbol), null),
            outline.Damage is { } damage ? new Diagnostic(symbol.BinaryName.Text, Failures.Unreadable(damage)) : null);
    }

    private static bool HidesTypes(ReportedDiagnostic found) =>
        found.Code.IsError && (SyntaxCodes.Group.Codes.Contains(found.Code) || NameCodes.Group.Codes.Contains(found.Code));

    private ClassSymbol[] CompiledClasses()
    {
        BuildSettings settings = Compilation.Context.Settings;
        string[] wanted = [.. scope.Libraries.Select(settings.Folder.Resolve)];
        bool IsWanted(string location) =>
            wanted.Any(path => location == path || location.StartsWith(WorkingFolder.AsPrefix(path), StringComparison.Ordinal));
        return
        [
            .. Compilation.LibrarySources
                .Where(source => (source.Location is { } location && IsWanted(location))
                    || (scope.IncludeJdk && source.Modules.Any(module => module.IsSystem)))
                .SelectMany(source => source.PossibleClasses)
                .Distinct()
                .Where(symbol => !IsFromSource(symbol))
                .OrderBy(symbol => symbol.BinaryName.Text, StringComparer.Ordinal),
        ];
    }
}
