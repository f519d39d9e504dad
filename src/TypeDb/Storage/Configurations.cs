using System.Buffers;

namespace Tame.TypeDb.Storage;

/// <summary>One dialect with one set of options, and so one set of results.</summary>
/// <param name="Id">What its rows carry. Zero is kept for what was indexed.</param>
/// <param name="Libraries">Null until a build has been stored.</param>
/// <param name="Generation">
/// Changes with every build that is stored, so that a process can tell whether what it remembers is current.
/// </param>
/// <param name="IsLatest">Whether the views show it.</param>
internal sealed record Configuration(long Id, LibraryRecord? Libraries, long Generation, bool IsLatest)
{
    /// <summary>No build has been stored in it.</summary>
    public bool IsEmpty => Libraries is null;
}

/// <summary>Finds, creates and retires configurations.</summary>
internal static class Configurations
{
    /// <summary>Past this many, the one used longest ago goes.</summary>
    public const int Kept = 32;

    /// <summary>Null also when another version of the engine made it: its results mean nothing to this one.</summary>
    public static Configuration? FindConfiguration(this Database database, string key, string engine)
    {
        Statement query = database.Prepare(
            "SELECT id, libraries, generation, recency = (SELECT max(recency) FROM tame_configurations) " +
            "FROM tame_configurations WHERE key = ? AND engine = ?");
        if (!query.Bind(key).Bind(engine).Step())
            return null;
        LibraryRecord libraries = Blob.Read(query.Bytes(1), (ulong)query.Integer(0), RecordCodec.ReadLibraries);
        return new(query.Integer(0), libraries, query.Integer(2), query.Integer(3) != 0);
    }

    /// <summary>A configuration with no results, in place of any of that key.</summary>
    public static Configuration CreateConfiguration(this Database database, string key, string dialect, string engine)
    {
        database.DeleteConfigurations(database.Prepare("SELECT id FROM tame_configurations WHERE key = ?").Bind(key));
        Statement oldest = database.Prepare("SELECT id FROM tame_configurations ORDER BY recency DESC LIMIT -1 OFFSET ?");
        database.DeleteConfigurations(oldest.Bind(Kept - 1));
        database.Prepare("INSERT INTO tame_configurations VALUES (NULL, ?, ?, ?, x'', 0, 0)").Bind(key).Bind(dialect).Bind(engine).Run();
        return new(database.Integer("SELECT last_insert_rowid()"), null, 0, IsLatest: false);
    }

    /// <summary>Marks the end of a build, and makes the views show it. Returns the new generation.</summary>
    public static long Advance(this Database database, Configuration configuration, LibraryRecord libraries)
    {
        // Random, since a counter would repeat in a database that was deleted and rebuilt.
        long generation = Random.Shared.NextInt64(1, long.MaxValue);
        byte[] blob = Blob.Write(new ArrayBufferWriter<byte>(), (ulong)configuration.Id, libraries, RecordCodec.WriteLibraries);
        Statement update = database.Prepare(
            "UPDATE tame_configurations SET libraries = ?, generation = ?, " +
            "recency = 1 + (SELECT max(recency) FROM tame_configurations) WHERE id = ?");
        update.BindBlob(blob).Bind(generation).Bind(configuration.Id).Run();
        return generation;
    }

    /// <summary>Deletes the configurations whose ids the query gives, with all their rows.</summary>
    public static void DeleteConfigurations(this Database database, Statement query)
    {
        var ids = new List<long>();
        while (query.Step())
            ids.Add(query.Integer(0));
        foreach (long id in ids)
        {
            foreach (string table in Schema.ConfigurationTables)
                database.Prepare($"DELETE FROM {table} WHERE configuration = ?").Bind(id).Run();
            database.Prepare("DELETE FROM tame_configurations WHERE id = ?").Bind(id).Run();
        }
    }
}
