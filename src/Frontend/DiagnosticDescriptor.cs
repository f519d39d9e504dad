using Tame.Frontend.Diagnostics;

namespace Tame.Frontend;

/// <summary>What one <see cref="Diagnostic.Code"/> means.</summary>
public sealed class DiagnosticDescriptor
{
    private readonly DiagnosticCode code;

    private DiagnosticDescriptor(string area, DiagnosticCode code) => (Area, this.code) = (area, code);

    /// <summary>Every code that Tame reports, in every dialect, grouped by <see cref="Area"/>.</summary>
    public static IReadOnlyList<DiagnosticDescriptor> All { get; } =
        [.. AllCodes.Groups.SelectMany(group => group.Codes.Select(code => new DiagnosticDescriptor(group.Title, code)))];

    /// <summary>Such as <c>incompatible-types</c>.</summary>
    public string Code => code.Id;

    /// <summary>The part of the language that it concerns.</summary>
    public string Area { get; }

    /// <summary>Whether it is an error.</summary>
    public Severity Severity => code.IsError ? Severity.Error : Severity.Warning;

    /// <summary>What is wrong, and where the language says so.</summary>
    public string Explanation => code.Explanation;

    /// <summary>
    /// A source file that reports the code; or, if <see cref="ExampleCommand"/> is null, a description of how it comes about.
    /// </summary>
    public string Example => code.Example;

    /// <summary>The command that checks the example, such as <c>tame check Example.java --release 8</c>.</summary>
    public string? ExampleCommand => code.IsExampleProse ? null : $"tame check {code.FileName}"
        + (code.Dialect == WorkspaceOptions.Dialects[0] ? "" : $" --dialect {code.Dialect}")
        + (code.Release is { } release ? $" --release {release}" : "");
}
