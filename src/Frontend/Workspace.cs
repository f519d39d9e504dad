using System.Collections.Concurrent;
using Tame.Frontend.Builds;
using Tame.Frontend.Compilations;
using Tame.Frontend.Hosts;
using Tame.Scheduler;

namespace Tame.Frontend;

/// <summary>
/// A set of Java sources that takes edits and yields snapshots, redoing only what each edit touched. Thread-safe: checks run
/// one at a time, and each sees the edits made before it started.
/// </summary>
public sealed class Workspace : IDisposable
{
    private readonly ConcurrentQueue<Action<Builder>> edits = new();
    private readonly Lock turn = new();
    private readonly BuildSettings settings;
    private readonly Builder builder;
    private volatile bool isDisposed;

    private Workspace(WorkspaceOptions options)
    {
        settings = new BuildSettings(options);
        builder = new Builder(settings, new HostRules(options.Rules));
    }

    /// <summary>Validates the options and finds the JDK. Sources, libraries and the database are first read by a check.</summary>
    /// <exception cref="WorkspaceException">An option is invalid.</exception>
    public static Workspace Open(WorkspaceOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return new Workspace(options);
    }

    /// <summary>Gives a file a text in place of what the disk holds, adding the file if it is not among the sources.</summary>
    /// <param name="path">The file's path, which need not exist.</param>
    /// <param name="text">The text, or null to go back to the disk.</param>
    public void SetText(string path, string? text)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ObjectDisposedException.ThrowIf(isDisposed, this);
        string fullPath = settings.Folder.Resolve(path);
        edits.Enqueue(target => target.SetText(fullPath, text));
    }

    /// <summary>
    /// Declares a class with no Java text, in place of any that the host declared under that name. A source file's class of the same
    /// name hides it, and it hides a library's. The next check redoes only the files that read something of it that changed.
    /// </summary>
    /// <exception cref="InvalidTypeException">No class file could hold the declaration.</exception>
    public void SetClass(HostClass declaration)
    {
        ArgumentNullException.ThrowIfNull(declaration);
        ObjectDisposedException.ThrowIf(isDisposed, this);
        var declared = new HostDeclaration(declaration, builder.Store);
        edits.Enqueue(target => target.SetClass(declared.Outline.Symbol, declared));
    }

    /// <summary>Takes back the top-level class of that name that <see cref="SetClass"/> declared, if there is one.</summary>
    public void RemoveClass(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ObjectDisposedException.ThrowIf(isDisposed, this);
        edits.Enqueue(target => target.SetClass(target.Store.Class(name), null));
    }

    /// <summary>
    /// Makes the next check look for changes to the sources and libraries on disk. The first check always looks; later ones do
    /// not unless asked, so that the cost of <see cref="SetText"/> does not grow with the tree.
    /// </summary>
    public void Refresh()
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        edits.Enqueue(target => target.Refresh());
    }

    /// <summary>Brings the results up to date. A cancelled check stores nothing, and loses no edit.</summary>
    /// <exception cref="WorkspaceException">The JDK cannot be read, or the database is not Tame's or has a newer format.</exception>
    public Task<Snapshot> CheckAsync(CancellationToken cancellation) => CheckAsync(null, cancellation);

    /// <inheritdoc cref="CheckAsync(CancellationToken)"/>
    public Task<Snapshot> CheckAsync() => CheckAsync(CancellationToken.None);

    /// <inheritdoc cref="CheckAsync(CancellationToken)"/>
    public Task<Snapshot> CheckAsync(IProgress<CheckProgress>? progress, CancellationToken cancellation) =>
        TakeTurn(() => builder.Check(progress, cancellation), cancellation);

    /// <summary>
    /// A snapshot for questions and models, without the cost of a check: it reads declarations only, runs no rule and stores nothing.
    /// Its diagnostics are only those about inputs that could not be read. A workspace with no sources takes its classes from its
    /// <see cref="WorkspaceOptions.Database"/>, if that exists: those of the latest check, and those that were indexed.
    /// </summary>
    /// <exception cref="WorkspaceException">The JDK cannot be read.</exception>
    public Task<Snapshot> LoadAsync(CancellationToken cancellation = default) => TakeTurn(() => builder.Load(cancellation), cancellation);

    /// <summary>Waits for a running check, then ends the threads and closes the database and the libraries.</summary>
    public void Dispose()
    {
        lock (turn)
        {
            if (!isDisposed)
                builder.Dispose();
            isDisposed = true;
        }
    }

    private Task<T> TakeTurn<T>(Func<T> work, CancellationToken cancellation) => LargeStack.RunAsync(
        "Tame build",
        () =>
        {
            lock (turn)
            {
                ObjectDisposedException.ThrowIf(isDisposed, this);
                while (edits.TryDequeue(out Action<Builder>? edit))
                    edit(builder);
                return work();
            }
        },
        cancellation);
}
