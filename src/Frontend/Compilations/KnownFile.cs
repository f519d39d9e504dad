using Tame.Frontend.Binding;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Compilations;

/// <summary>A source file whose content has been identified, with its last result.</summary>
internal sealed record KnownFile(SourceInput Input, FileRecord Record)
{
    /// <summary>Made when a class table first needs it, and handed on from build to build while the file stays the same.</summary>
    public SourceFile? Source { get; set; }

    /// <summary>It could not be read, or Tame failed on it. The record's one diagnostic says so.</summary>
    public bool HasFailed => Record.ContentHash == 0;

    public KnownFile Failed(DiagnosticRecord failure) =>
        this with { Record = Record with { Stamp = 0, ContentHash = 0, Diagnostics = [failure] } };
}
