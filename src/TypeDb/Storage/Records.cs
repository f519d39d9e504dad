using Tame.TypeDb.Classes;
using Tame.TypeDb.Dependencies;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

/// <summary>
/// A diagnostic ready to show. The excerpt is its source line, or the part of a long one from <paramref name="ExcerptColumn"/> on.
/// </summary>
internal sealed record DiagnosticRecord(
    int Line, int Column, int EndLine, int EndColumn, bool IsError, string Code, string Message, string Excerpt, int ExcerptColumn);

/// <summary>All that a build needs of a file that it does not check.</summary>
/// <param name="Path">Relative to the working folder, with forward slashes.</param>
/// <param name="Stamp">What the file system said of the file when it was hashed; zero when that proves nothing.</param>
/// <param name="ContentHash">Zero when the result must not be reused.</param>
/// <param name="Module">Empty for the unnamed module.</param>
/// <param name="Package">Empty for the unnamed package.</param>
/// <param name="Classes">The simple names of its top-level classes.</param>
/// <param name="Diagnostics">In order of position.</param>
internal sealed record FileRecord(
    string Path, ulong Stamp, ulong ContentHash, string Module, string Package, string[] Classes, DiagnosticRecord[] Diagnostics);

/// <summary>The fingerprints that every stored result has seen for a subject. A subject with no record was seen not to exist.</summary>
internal sealed record SubjectRecord(Subject Subject, bool IsFromSource, List<Fingerprint> Facts);

/// <summary>The JDK and the jars that a configuration's results have seen.</summary>
/// <param name="Fingerprint">Equal fingerprints mean the same classes.</param>
/// <param name="HasNotices">Something was wrong with them, which every run has to say again.</param>
/// <param name="Stamp">What lets the next run find the fingerprint cheaply.</param>
internal sealed record LibraryRecord(ulong Fingerprint, bool HasNotices, byte[] Stamp);

/// <summary>Rows are encoded by the workers, so that the one writer only binds and steps.</summary>
internal sealed record ResultRow(string Path, string Cause, byte[] Reads, byte[] Relations, byte[] RelationsJson, byte[] DiagnosticsJson);

internal sealed record ClassRow(Name Name, string Origin, byte[] OutlineJson, byte[] Declaration, byte[] MembersJson);
