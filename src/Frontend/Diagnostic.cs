using Tame.Frontend.Diagnostics;
using Tame.TypeDb.Storage;

namespace Tame.Frontend;

/// <summary>How serious a diagnostic is.</summary>
public enum Severity
{
    /// <summary>The program is valid, but may not do what was meant.</summary>
    Warning,

    /// <summary>The program is not valid, or could not be checked.</summary>
    Error,
}

/// <summary>An error or a warning. Lines and columns start at 1; columns count UTF-16 units, a tab as one. Equal by value.</summary>
public sealed class Diagnostic : IEquatable<Diagnostic>
{
    private readonly DiagnosticRecord record;

    internal Diagnostic(string path, DiagnosticRecord record)
    {
        Path = path;
        this.record = record;
    }

    /// <summary>The file, relative to the working directory, with forward slashes.</summary>
    public string Path { get; }

    /// <summary>The line that javac reports.</summary>
    public int Line => record.Line;

    /// <summary>Where the span starts on <see cref="Line"/>.</summary>
    public int Column => record.Column;

    /// <summary>The line on which the span ends.</summary>
    public int EndLine => record.EndLine;

    /// <summary>The column after the span's last character.</summary>
    public int EndColumn => record.EndColumn;

    /// <summary>Whether it is an error.</summary>
    public Severity Severity => record.IsError ? Severity.Error : Severity.Warning;

    /// <summary>The kind of problem, such as <c>incompatible-types</c>. Codes are stable; messages are not.</summary>
    public string Code => record.Code;

    /// <summary>One line for people, perhaps followed by lines of detail.</summary>
    public string Message => record.Message;

    /// <summary>The text of <see cref="Line"/>, or of a long line the part around the span. Empty when there is no source.</summary>
    public string Excerpt => record.Excerpt;

    /// <summary>The column at which <see cref="Excerpt"/> starts.</summary>
    public int ExcerptColumn => record.ExcerptColumn;

    /// <summary>How a check ends that has no graver diagnostic. It tells an error in the program from a failure to check it.</summary>
    public CheckOutcome Outcome => record switch
    {
        { IsError: false } => CheckOutcome.Clean,
        _ when Code == BuildCodes.InternalError.Id => CheckOutcome.Fault,
        _ when Code == BuildCodes.UnreadableInput.Id => CheckOutcome.UnreadableInput,
        _ => CheckOutcome.Errors,
    };

    /// <inheritdoc/>
    public bool Equals(Diagnostic? other) => other is not null && Path == other.Path && record == other.record;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Diagnostic);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Path, record);

    /// <summary>In the form that editors and CI systems recognise.</summary>
    public override string ToString() => $"{Path}:{Line}:{Column}: {(record.IsError ? "error" : "warning")}: {Message} [{Code}]";
}
