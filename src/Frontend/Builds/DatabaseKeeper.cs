using Tame.Frontend.Compilations;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Builds;

/// <summary>Holds a workspace's database open, and decides what to do when it fails: the check itself must still happen.</summary>
internal sealed class DatabaseKeeper(BuildSettings settings) : IDisposable
{
    private readonly List<string> notices = [];
    private string? path = settings.Database;
    private Database? database;
    private bool hasSetAside;

    /// <summary>The file, else a database in memory, else null when nothing is tracked.</summary>
    public Database? Open(CancellationToken cancellation) => database ??=
        path is not null ? DatabaseFile.Open(path, cancellation) : settings.TracksDependencies ? DatabaseFile.InMemory() : null;

    /// <summary>Lets go of a file that was deleted under a long-lived workspace.</summary>
    public void Refresh()
    {
        if (path is not null && !File.Exists(path))
            Dispose();
    }

    /// <summary>Arranges that the next attempt gets further, or throws if it cannot.</summary>
    public void Recover(StorageException failure)
    {
        Dispose();
        if (path is null)
            throw new InvalidOperationException($"The database in memory failed: {failure.Message}", failure);
        string shown = settings.Folder.Portable(path);
        if (failure.Fault == StorageFault.Foreign)
            throw new WorkspaceException($"cannot use {shown}: {failure.Message}. It is untouched; name another database.", failure);
        if (failure.Fault == StorageFault.Unavailable || hasSetAside)
        {
            notices.Add($"cannot write {shown} ({failure.Message}); checking without storing the results");
            path = null;
            return;
        }
        hasSetAside = true;
        try
        {
            string aside = settings.Folder.Portable(DatabaseFile.SetAside(path));
            notices.Add($"{shown} is damaged ({failure.Message}); moved it to {aside} and rebuilt it");
        }
        catch (StorageException stuck)
        {
            Recover(stuck);
        }
    }

    /// <summary>What happened during one check.</summary>
    public string[] TakeNotices()
    {
        string[] taken = [.. notices];
        notices.Clear();
        hasSetAside = false;
        return taken;
    }

    public void Dispose()
    {
        database?.Dispose();
        database = null;
    }
}
