namespace Tame.Frontend;

/// <summary>How a dialect departs from Java at one place.</summary>
public enum DifferenceKind
{
    /// <summary>The line has an error in the dialect, and none in Java.</summary>
    Rejected,

    /// <summary>The line has an error in Java, and none in the dialect.</summary>
    Accepted,

    /// <summary>The call is valid in both, and runs a different overload.</summary>
    Overload,
}

/// <summary>A place where a dialect's verdict or chosen overload is not Java's. Equal by value.</summary>
public sealed record DialectDifference
{
    internal DialectDifference(string path, int line, int column, DifferenceKind kind, string? code, string? inJava, string? inDialect) =>
        (Path, Line, Column, Kind, Code, InJava, InDialect) = (path, line, column, kind, code, inJava, inDialect);

    /// <summary>The file, relative to the working directory, with forward slashes.</summary>
    public string Path { get; }

    /// <summary>The line of the error, or of the method's name.</summary>
    public int Line { get; }

    /// <summary>The column on that line.</summary>
    public int Column { get; }

    /// <summary>What differs.</summary>
    public DifferenceKind Kind { get; }

    /// <summary>The code of the error; null for an overload.</summary>
    public string? Code { get; }

    /// <summary>Java's error message or the <see cref="JavaMember.Id"/> of its overload; null where Java accepts.</summary>
    public string? InJava { get; }

    /// <summary>The same for the dialect.</summary>
    public string? InDialect { get; }
}
