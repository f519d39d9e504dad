using Tame.TypeDb.Storage;

namespace Tame.Frontend;

/// <summary>What a database holds. The counts of rows are those that its views show.</summary>
public sealed class DatabaseInfo
{
    internal DatabaseInfo(Database database)
    {
        FormatVersion = (int)database.Integer("PRAGMA user_version");
        Bytes = database.Integer("PRAGMA page_count") * database.Integer("PRAGMA page_size");
        (Configurations, Files) = database.CountConfigurationsAndFiles();
        Classes = (int)database.Integer("SELECT count(*) FROM classes");
        Relations = (int)database.Integer("SELECT count(*) FROM relations");
        Diagnostics = (int)database.Integer("SELECT count(*) FROM diagnostics");
    }

    /// <summary>The version of the stored format.</summary>
    public int FormatVersion { get; }

    /// <summary>The size of the database.</summary>
    public long Bytes { get; }

    /// <summary>How many combinations of dialect and options have results.</summary>
    public int Configurations { get; }

    /// <summary>The source files of the latest check.</summary>
    public int Files { get; }

    /// <summary>The classes of the latest check, and those that were indexed.</summary>
    public int Classes { get; }

    /// <summary>The subtype answers and joins of the latest check.</summary>
    public int Relations { get; }

    /// <summary>The errors and warnings of the latest check.</summary>
    public int Diagnostics { get; }
}
