using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

/// <summary>Verifies and compacts a database as a whole.</summary>
internal static class Upkeep
{
    private static readonly (string Table, string Key, string Blob)[] Blobs =
    [
        ("tame_files", "path", "state"), ("tame_results", "path", "reads"), ("tame_results", "path", "relations"),
        ("tame_subjects", "name", "facts"), ("tame_classes", "name", "declaration"), ("tame_modules", "name", "descriptor"),
    ];

    private static readonly (string Problem, string Count)[] Invariants =
    [
        ("files have no result",
            "SELECT count(*) FROM tame_files LEFT JOIN tame_results r USING (configuration, path) WHERE r.path IS NULL"),
        ("results have no file",
            "SELECT count(*) FROM tame_results LEFT JOIN tame_files f USING (configuration, path) WHERE f.path IS NULL"),
        ("results hold malformed JSON",
            "SELECT count(*) FROM tame_results WHERE NOT (json_valid(relations_json) AND json_valid(diagnostics_json))"),
        ("classes hold malformed JSON",
            "SELECT count(*) FROM tame_classes WHERE NOT (json_valid(outline_json) AND json_valid(members_json))"),
    ];

    /// <summary>Everything that is wrong with the pages, the checksums or the links between rows.</summary>
    public static List<string> Verify(this Database database)
    {
        var problems = new List<string>();
        for (Statement row = database.Prepare("PRAGMA integrity_check(10)"); row.Step();)
        {
            if (row.Text(0) != "ok")
                problems.Add(row.Text(0));
        }
        foreach ((string table, string key, string blob) in Blobs)
        {
            for (Statement row = database.Prepare($"SELECT {key}, {blob} FROM {table}"); row.Step();)
            {
                if (!Blob.IsIntact(row.Bytes(1), StableHash.Of(row.Bytes(0))))
                    problems.Add($"the checksum is wrong for the {blob} of {row.Text(0)}");
            }
        }
        for (Statement row = database.Prepare("SELECT id, libraries FROM tame_configurations"); row.Step();)
        {
            if (!Blob.IsIntact(row.Bytes(1), (ulong)row.Integer(0)))
                problems.Add($"the checksum is wrong for configuration {row.Integer(0)}");
        }
        foreach ((string problem, string sql) in Invariants)
        {
            if (database.Integer(sql) is > 0 and long count)
                problems.Add($"{count} {problem}");
        }
        return problems;
    }

    /// <summary>Drops the results of other versions of the engine, and rewrites the file without gaps.</summary>
    public static void Compact(this Database database, string engine, CancellationToken cancellation)
    {
        using (Database.Transaction transaction = database.BeginWrite(cancellation))
        {
            database.DeleteConfigurations(database.Prepare("SELECT id FROM tame_configurations WHERE engine <> ?").Bind(engine));
            transaction.Commit();
        }
        database.ExecuteWhenFree("VACUUM; PRAGMA wal_checkpoint(TRUNCATE)", cancellation);
    }
}
