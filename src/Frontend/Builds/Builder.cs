using Tame.Frontend.ClassFiles;
using Tame.Frontend.Compilations;
using Tame.Frontend.Hosts;
using Tame.Scheduler;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Builds;

/// <summary>Runs a workspace's builds one after another, each in one transaction, and recovers when the disk misbehaves.</summary>
internal sealed class Builder(BuildSettings settings, HostRules rules) : IDisposable
{
    private readonly BuildContext context = new(settings);
    private readonly SourceSet sources = new(settings);
    private readonly DatabaseKeeper keeper = new(settings);
    private readonly List<StoredLibrary> storedLibraries = [];

    private Baseline remembered = Baseline.None;
    private HostClasses rememberedHost = HostClasses.None;
    private HostClasses host = HostClasses.None;
    private List<string> given = [];

    /// <summary>Thread-safe, unlike the rest.</summary>
    public TypeStore Store => context.Store;

    public void SetClass(ClassSymbol symbol, HostDeclaration? declaration) => host = host.With(symbol, declaration);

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
        for (List<SourceInput> inputs = sources.Current(); ; remembered = Baseline.None)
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
        KnownFile[] files = new Edits(Baseline.None, sources.Current(), context, cancellation).Files;
        StoredLibrary? stored = null;
        if (files.Length == 0 && settings is { Sources: [], Database: { } path } && Path.Exists(path))
            storedLibraries.Add(stored = StoredLibrary.Open(path, settings.Folder.Portable(path), context.Store, cancellation));
        return Publish(new BuildResult(files, context.Compile(files, host, stored)), libraries);
    });

    public void Dispose()
    {
        keeper.Dispose();
        context.Dispose();
        storedLibraries.ForEach(stored => stored.Dispose());
    }

    private (BuildResult, LibraryRecord) Attempt(
        List<SourceInput> inputs, IProgress<CheckProgress>? progress, CancellationToken cancellation)
    {
        // A misspelt path should leave no database behind.
        Database? database = inputs.Count == 0 && sources.Problems.Any() ? null : keeper.Open(cancellation);
        Configuration? seen;
        using (database?.BeginRead(cancellation))
            seen = Load(database);
        LibraryRecord onDisk = context.Libraries.Examine(seen?.Libraries);
        // To stored results, a host's classes are one more library.
        LibraryRecord libraries = onDisk with { Fingerprint = onDisk.Fingerprint ^ host.Fingerprint };
        var edits = new Edits(remembered, inputs, context, cancellation);
        if (database is null)
            return (new Build(context, host, rules, edits, progress, cancellation).RunUntracked(), libraries);
        if (seen is { IsLatest: true } && edits is { All: [], Restamped: [] } && libraries.Fingerprint == seen.Libraries?.Fingerprint
            && libraries.Stamp.AsSpan().SequenceEqual(seen.Libraries.Stamp))
        {
            (remembered, rememberedHost) = (new(remembered.Generation, edits.Files, inputs), host);
            return (new BuildResult(edits.Files, context.Compile(edits.Files, host)), libraries);
        }
        using Database.Transaction transaction = database.BeginWrite(cancellation);
        Configuration configuration = Load(database)
            ?? database.CreateConfiguration(settings.Key, settings.Dialect.Name, BuildSettings.Engine);
        // Another process may have finished a build in between.
        if (configuration.Generation != (seen?.Generation ?? 0))
            edits = new Edits(remembered, inputs, context, cancellation);
        var build = new Build(context, host, rules, edits, progress, cancellation);
        // Where the stored results saw the host's classes that this process remembers, only those that differ need a look.
        BuildResult result = (onDisk.Fingerprint ^ rememberedHost.Fingerprint) == configuration.Libraries?.Fingerprint
            ? build.Run(database, configuration, haveLibrariesChanged: false, [.. host.DifferencesFrom(rememberedHost)])
            : build.Run(database, configuration, libraries.Fingerprint != configuration.Libraries?.Fingerprint, []);
        if (build.MayBeStored)
        {
            long generation = database.Advance(configuration, libraries);
            transaction.Commit();
            (remembered, rememberedHost) = (new(generation, result.Files, build.HasFailures ? null : inputs), host);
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
            remembered = Baseline.None;
        }
        else if (configuration.Generation != remembered.Generation)
        {
            List<FileRecord> records = new ResultStore(database, configuration.Id, context.Store).ReadFiles();
            KnownFile[] files = [.. records.Select(record => new KnownFile(new SourceInput(record.Path, "", 0, 0), record))];
            remembered = new(configuration.Generation, files);
        }
        return configuration;
    }
}
