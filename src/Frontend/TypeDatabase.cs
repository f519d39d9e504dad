using Tame.Frontend.Compilations;
using Tame.TypeDb.Storage;

namespace Tame.Frontend;

/// <summary>Upkeep of a database file.</summary>
/// <remarks>Each method throws <see cref="WorkspaceException"/> if the file is absent, not Tame's or unusable.</remarks>
public static class TypeDatabase
{
    /// <summary>The format, size and contents of a database.</summary>
    public static DatabaseInfo Inspect(string database) => Read(database, opened => new DatabaseInfo(opened.Summarize()));

    /// <summary>The edit and the fact that caused a file's last check, as a clause to follow "because"; null if it has no result.</summary>
    /// <param name="database">The database's path.</param>
    /// <param name="file">The file's path as its check reported it; or an absolute one, if that check ran in the current folder.</param>
    public static string? WhyChecked(string database, string file)
    {
        var folder = new WorkingFolder(null);
        return Read(database, opened => opened.CauseOf(folder.Relative(folder.Resolve(file))));
    }

    /// <summary>Checks every page and every stored value, and describes what is wrong. Empty for a sound database.</summary>
    public static IReadOnlyList<string> Verify(string database)
    {
        try
        {
            return Read(database, Upkeep.Verify);
        }
        catch (WorkspaceException exception) when (exception.InnerException is StorageException { Fault: StorageFault.Damaged } damage)
        {
            return [damage.Message];
        }
    }

    /// <summary>Drops the results of other versions of Tame, and rewrites the file without gaps.</summary>
    public static void Compact(string database) => Use(database, opened =>
    {
        opened.Compact(BuildSettings.Engine, CancellationToken.None);
        return opened;
    });

    private static T Read<T>(string path, Func<Database, T> read) => Use(path, database =>
    {
        using (database.BeginRead(CancellationToken.None))
            return read(database);
    });

    private static T Use<T>(string path, Func<Database, T> use)
    {
        if (!Path.Exists(path))
            throw new WorkspaceException($"there is no database at {path}. A check creates it.");
        try
        {
            using Database database = DatabaseFile.Open(Path.GetFullPath(path), CancellationToken.None);
            return use(database);
        }
        catch (StorageException failure)
        {
            throw WorkspaceException.Unusable(path, failure);
        }
    }
}
