namespace Tame.TypeDb.Storage;

/// <summary>One dialect with one set of options, and so one set of results.</summary>
/// <param name="Id">What its rows carry. Zero is kept for what was indexed.</param>
/// <param name="Libraries">The stamp of the JDK and the jars that its results have seen.</param>
/// <param name="Generation">Changes with every build that is stored, so that a process can tell whether what it remembers is current.</param>
/// <param name="IsLatest">Whether the views show it.</param>
internal sealed record Configuration(long Id, ulong Libraries, long Generation, bool IsLatest);

/// <summary>Finds, creates and retires configurations.</summary>
internal static class Configurations
{
    /// <summary>Past this many, the one used longest ago goes.</summary>
    public const int Kept = 32;

    /// <summary>Null also when another version of the engine made it: its results mean nothing to this one.</summary>
    public static Configuration? FindConfiguration(this Database database, string key, string engine)
    {
        Statement query = database.Prepare(
            "SELECT id, libraries, generation, recency = (SELECT max(recency) FROM tame_configurations) FROM tame_configurations WHERE key = ? AND engine = ?");
        return query.Bind(key).Bind(engine).Step() ? new(query.Integer(0), (ulong)query.Integer(1), query.Integer(2), query.Integer(3) != 0) : null;
    }

    /// <summary>A configuration with no results, in place of any of that key.</summary>
    public static Configuration CreateConfiguration(this Database database, string key, string dialect, string engine)
    {
        database.DeleteConfigurations(database.Prepare("SELECT id FROM tame_configurations WHERE key = ?").Bind(key));
        database.DeleteConfigurations(database.Prepare("SELECT id FROM tame_configurations ORDER BY recency DESC LIMIT -1 OFFSET ?").Bind(Kept - 1));
        database.Prepare("INSERT INTO tame_configurations VALUES (NULL, ?, ?, ?, 0, 0, 0)").Bind(key).Bind(dialect).Bind(engine).Run();
        return new(database.Integer("SELECT last_insert_rowid()"), 0, 0, IsLatest: false);
    }

    /// <summary>Marks the end of a build, and makes the views show it.</summary>
    public static Configuration Advance(this Database database, Configuration configuration, ulong libraries)
    {
        // Random, since a counter would repeat in a database that was deleted and rebuilt.
        long generation = Random.Shared.NextInt64(1, long.MaxValue);
        database.Prepare("UPDATE tame_configurations SET libraries = ?, generation = ?, recency = 1 + (SELECT max(recency) FROM tame_configurations) WHERE id = ?")
            .Bind((long)libraries).Bind(generation).Bind(configuration.Id).Run();
        return new(configuration.Id, libraries, generation, IsLatest: true);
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
