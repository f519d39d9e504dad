namespace Tame.TypeDb.Storage;

/// <summary>The format and size of a database, and how many rows its views show.</summary>
internal sealed record DatabaseSummary(int Format, long Bytes, int Configurations, int Files, int Classes, int Relations, int Diagnostics);

/// <summary>What a user may ask about a database without running a check. Use it inside a transaction.</summary>
internal static class Inspection
{
    public static DatabaseSummary Summarize(this Database database)
    {
        return new(
            (int)database.Integer("PRAGMA user_version"),
            database.Integer("PRAGMA page_count") * database.Integer("PRAGMA page_size"),
            Count("tame_configurations"),
            Count("tame_files WHERE configuration = (SELECT id FROM tame_latest)"),
            Count("classes"),
            Count("relations"),
            Count("diagnostics"));

        int Count(string rows) => (int)database.Integer($"SELECT count(*) FROM {rows}");
    }

    /// <summary>Why a file was last checked, in the most recently used configuration that has it.</summary>
    public static string? CauseOf(this Database database, string path)
    {
        Statement row = database.Prepare(
            "SELECT cause FROM tame_configurations c JOIN tame_results r ON r.configuration = c.id WHERE path = ? ORDER BY recency DESC");
        return row.Bind(path).Step() ? row.Text(0) : null;
    }
}
