using System.Buffers.Binary;

namespace Tame.TypeDb.Storage;

/// <summary>Opens, creates, migrates and sets aside database files. It writes to no file that is not Tame's.</summary>
internal static class DatabaseFile
{
    private const string OwnFolder = ".tame";
    private const int ApplicationIdOffset = 68;

    public static Database InMemory() => Prepare(new Database(null), Schema.Migrations, CancellationToken.None);

    public static Database Open(string path, CancellationToken cancellation) => Open(path, Schema.Migrations, cancellation);

    internal static Database Open(string path, IReadOnlyList<string> migrations, CancellationToken cancellation)
    {
        if (Directory.Exists(path))
            throw new StorageException(StorageFault.Foreign, "it is a folder");
        try
        {
            if (!File.Exists(path))
                CreateFolderOf(path);
            return Prepare(new Database(path), migrations, cancellation);
        }
        catch (StorageException failure) when (failure.Fault != StorageFault.Foreign && !failure.IsBusy && HasForeignHeader(path))
        {
            throw NotOurs();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new StorageException(StorageFault.Unavailable, exception.Message, exception);
        }
    }

    /// <summary>Renames a damaged database, which must be closed, and returns its new path.</summary>
    public static string SetAside(string path)
    {
        string aside = path + ".damaged";
        try
        {
            File.Delete(path + "-wal");
            File.Delete(path + "-shm");
            // Another process may have met the same damage first.
            if (File.Exists(path))
                File.Move(path, aside, overwrite: true);
            return aside;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new StorageException(StorageFault.Unavailable, exception.Message, exception);
        }
    }

    private static Database Prepare(Database database, IReadOnlyList<string> migrations, CancellationToken cancellation)
    {
        try
        {
            int version;
            using (database.BeginRead(cancellation))
                version = VersionOf(database, migrations.Count);
            database.ExecuteWhenFree("PRAGMA synchronous = NORMAL", cancellation);
            if (version < migrations.Count)
                Migrate(database, migrations, cancellation);
            // After the schema, so that the file's own header says whose it is. With a log, readers and the writer never wait for
            // each other.
            database.ExecuteWhenFree("PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 4000000", cancellation);
            return database;
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    private static void Migrate(Database database, IReadOnlyList<string> migrations, CancellationToken cancellation)
    {
        // These take effect only in an empty file. Free pages are returned at each commit.
        database.ExecuteWhenFree("PRAGMA page_size = 8192; PRAGMA auto_vacuum = FULL", cancellation);
        using Database.Transaction transaction = database.BeginWrite(cancellation);
        for (int version = VersionOf(database, migrations.Count); version < migrations.Count; version++)
            database.Execute(migrations[version]);
        database.Execute($"PRAGMA application_id = {Schema.ApplicationId}; PRAGMA user_version = {migrations.Count}");
        transaction.Commit();
    }

    /// <summary>Zero for an empty database.</summary>
    private static int VersionOf(Database database, int latest)
    {
        long application = database.Integer("PRAGMA application_id"), version = database.Integer("PRAGMA user_version");
        if (application == 0 && version == 0 && database.Integer("SELECT count(*) FROM sqlite_schema") == 0 && !IsOneByte(database.Path))
            return 0;
        if (application != Schema.ApplicationId)
            throw NotOurs();
        if (version > latest)
            throw new StorageException(StorageFault.Foreign, $"it has format {version}, and this Tame reads formats up to {latest}");
        return version > 0 ? (int)version : throw new StorageException(StorageFault.Damaged, "it has no format version");
    }

    // SQLite takes a file of one byte for an empty one.
    private static bool IsOneByte(string? path) => path is not null && new FileInfo(path) is { Exists: true, Length: 1 };

    private static bool HasForeignHeader(string path)
    {
        Span<byte> header = stackalloc byte[ApplicationIdOffset + sizeof(int)];
        try
        {
            using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
            int length = RandomAccess.Read(file, header, 0);
            return length > 0
                && (length < header.Length || BinaryPrimitives.ReadInt32BigEndian(header[ApplicationIdOffset..]) != Schema.ApplicationId);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static void CreateFolderOf(string path)
    {
        if (Path.GetDirectoryName(path) is not { Length: > 0 } folder)
            return;
        string ignore = Path.Combine(Directory.CreateDirectory(folder).FullName, ".gitignore");
        if (Path.GetFileName(folder) == OwnFolder && !File.Exists(ignore))
            File.WriteAllText(ignore, "*\n");
    }

    private static StorageException NotOurs() => new(StorageFault.Foreign, "it is not a Tame database");
}
