using Tame.Frontend.ClassFiles;
using Tame.Scheduler;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Builds;

/// <summary>Runs a workspace's builds one after another, each in one transaction, and recovers when the disk misbehaves.</summary>
internal sealed class Builder(BuildSettings settings) : IDisposable
{
    private readonly BuildContext context = new(settings);
    private readonly SourceSet sources = new(settings);
    private readonly DatabaseKeeper keeper = new(settings);

    // The files of the last stored build, valid while its configuration has this generation.
    private (long Generation, KnownFile[] Files) remembered = (0, []);
    private List<string> given = [];

    public void SetText(string fullPath, string? text) => sources.SetText(fullPath, text);

    public void Refresh()
    {
        sources.Refresh();
        context.Libraries.Refresh();
        keeper.Refresh();
    }

    public Snapshot Check(IProgress<CheckProgress>? progress, CancellationToken cancellation) => LibraryShelf.Guard(() =>
    {
        cancellation.ThrowIfCancellationRequested();
        for (List<SourceInput> inputs = sources.Current(); ; remembered = (0, []))
        {
            try
            {
                (BuildResult result, LibraryRecord libraries) = Attempt(inputs, progress, cancellation);
                return Publish(result, libraries);
            }
            catch (StorageException failure)
            {
                keeper.Recover(failure);
            }
            catch (SourceChangedException)
            {
                // With every text held in memory, it cannot happen again.
                sources.Refresh();
                inputs = [.. context.Pool.Map(sources.Current(), 8, SourceReader.Hold, cancellation)];
            }
        }
    });

    /// <summary>Runs the declaration pass alone, and leaves the database and the last build's results as they are.</summary>
    public Snapshot Load(CancellationToken cancellation) => LibraryShelf.Guard(() =>
    {
        LibraryRecord libraries = context.Libraries.Examine(null);
        return Publish(
            new Build(context, new Edits([], sources.Current(), context, cancellation), null, cancellation).Unchanged(), libraries);
    });

    public void Dispose()
    {
        keeper.Dispose();
        context.Dispose();
    }

    private (BuildResult, LibraryRecord) Attempt(
        List<SourceInput> inputs, IProgress<CheckProgress>? progress, CancellationToken cancellation)
    {
        // A misspelt path should leave no database behind.
        Database? database = inputs.Count == 0 && sources.Problems.Any() ? null : keeper.Open(cancellation);
        Configuration? seen;
        using (database?.BeginRead(cancellation))
            seen = Load(database);
        LibraryRecord libraries = context.Libraries.Examine(seen?.Libraries);
        var edits = new Edits(remembered.Files, inputs, context, cancellation);
        if (database is null)
            return (new Build(context, edits, progress, cancellation).RunUntracked(), libraries);
        if (seen is { IsLatest: true } && edits is { All: [], Restamped: [] }
            && libraries.Stamp.AsSpan().SequenceEqual(seen.Libraries?.Stamp))
        {
            remembered.Files = edits.Files;
            return (new Build(context, edits, progress, cancellation).Unchanged(), libraries);
        }
        using Database.Transaction transaction = database.BeginWrite(cancellation);
        Configuration configuration = Load(database)
            ?? database.CreateConfiguration(settings.Key, settings.Dialect.Name, BuildSettings.Engine);
        // Another process may have finished a build in between.
        if (configuration.Generation != (seen?.Generation ?? 0))
            edits = new Edits(remembered.Files, inputs, context, cancellation);
        var build = new Build(context, edits, progress, cancellation);
        BuildResult result = build.Run(database, configuration, libraries.Fingerprint != configuration.Libraries?.Fingerprint);
        if (build.MayBeStored)
        {
            long generation = database.Advance(configuration, libraries);
            transaction.Commit();
            remembered = (generation, result.Files);
        }
        return (result, libraries);
    }

    private Snapshot Publish(BuildResult result, LibraryRecord libraries)
    {
        Diagnostic[] problems = [.. sources.Problems.Select(problem => new Diagnostic(problem.Path, Failures.Unreadable(problem.Reason)))];
        IReadOnlyList<LibraryNotice> aboutLibraries = libraries.HasNotices ? context.Libraries.Current.Notices : [];
        List<string> standing = [.. aboutLibraries.Select(notice => notice.IsError ? $"error: {notice.Message}" : notice.Message)];
        if (result.Files.Length == 0 && problems.Length == 0 && settings.Sources.Count > 0)
            standing.Add("found no Java files");
        string[] notices = [.. standing.Except(given), .. keeper.TakeNotices()];
        given = standing;
        return new Snapshot(context, result, problems, notices, aboutLibraries.Any(notice => notice.IsError));
    }

    /// <summary>Makes what is remembered agree with the database.</summary>
    private Configuration? Load(Database? database)
    {
        Configuration? configuration = database?.FindConfiguration(settings.Key, BuildSettings.Engine);
        if (database is null || configuration is null)
        {
            remembered = (0, []);
        }
        else if (configuration.Generation != remembered.Generation)
        {
            List<FileRecord> records = new ResultStore(database, configuration.Id, context.Store).ReadFiles();
            remembered =
                (configuration.Generation, [.. records.Select(record => new KnownFile(new SourceInput(record.Path, "", 0, 0), record))]);
        }
        return configuration;
    }
}
