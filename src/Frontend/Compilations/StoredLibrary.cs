using Tame.TypeDb.Storage;

namespace Tame.Frontend.Compilations;

/// <summary>The declarations in a database as they were at one moment, as a library. It has a connection of its own.</summary>
internal sealed class StoredLibrary : IDisposable
{
    private readonly Database database;

    private StoredLibrary(Database database, TypeStore store)
    {
        this.database = database;
        Classes = new StoredClasses(database, store);
    }

    public IClassSource Classes { get; }

    /// <exception cref="WorkspaceException">The file is not a usable database.</exception>
    public static StoredLibrary Open(string path, string shownPath, TypeStore store, CancellationToken cancellation)
    {
        Database? database = null;
        try
        {
            database = DatabaseFile.Open(path, cancellation);
            // The transaction ends with the connection.
            _ = database.BeginRead(cancellation);
            return new StoredLibrary(database, store);
        }
        catch (StorageException failure)
        {
            database?.Dispose();
            throw WorkspaceException.Unusable(shownPath, failure);
        }
    }

    /// <summary>What the user names now comes before what was stored, and that before the installed JDK.</summary>
    public IReadOnlyList<IClassSource> Among(IReadOnlyList<IClassSource> libraries)
    {
        ILookup<bool, IClassSource> isJdk = libraries.ToLookup(library => library.Find(KnownClasses.Object) is not null);
        return [.. isJdk[false], Classes, .. isJdk[true]];
    }

    public void Dispose() => database.Dispose();
}
