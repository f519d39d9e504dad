using Tame.TypeDb.Storage;

namespace Tame.Frontend;

/// <summary>What a database holds. The counts of rows are those that its views show.</summary>
public sealed class DatabaseInfo
{
    private readonly DatabaseSummary summary;

    internal DatabaseInfo(DatabaseSummary summary) => this.summary = summary;

    /// <summary>The version of the stored format.</summary>
    public int FormatVersion => summary.Format;

    /// <summary>The size of the database.</summary>
    public long Bytes => summary.Bytes;

    /// <summary>How many combinations of dialect and options have results.</summary>
    public int Configurations => summary.Configurations;

    /// <summary>The source files of the latest check.</summary>
    public int Files => summary.Files;

    /// <summary>The classes of the latest check, and those that were indexed.</summary>
    public int Classes => summary.Classes;

    /// <summary>The subtype answers and joins of the latest check.</summary>
    public int Relations => summary.Relations;

    /// <summary>The errors and warnings of the latest check.</summary>
    public int Diagnostics => summary.Diagnostics;
}
