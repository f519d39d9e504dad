namespace Tame.Frontend.Diagnostics;

/// <summary>A kind of diagnostic. The id is stable; the example is a whole file that reports it, and is run as a test.</summary>
internal sealed record DiagnosticCode(string Id, bool IsError, string Explanation, string Example)
{
    /// <summary>The dialect in which the example reports the code.</summary>
    public string Dialect { get; init; } = "java";

    /// <summary>The example's file name, where it matters.</summary>
    public string FileName { get; init; } = "Example.java";

    /// <summary>The release at which the example reports the code, where it matters.</summary>
    public int? Release { get; init; }

    /// <summary>
    /// One source file cannot show it (it needs a jar, a module or damaged bytes), so the example describes the situation.
    /// </summary>
    public bool IsExampleProse { get; init; }
}

/// <summary>The codes of one part of the language: a section of the diagnostics reference.</summary>
internal sealed class CodeGroup(string title)
{
    private readonly List<DiagnosticCode> codes = [];

    public string Title => title;

    public IReadOnlyList<DiagnosticCode> Codes => codes;

    public DiagnosticCode Error(string id, string explanation, string example) => Add(new(id, true, explanation, example));

    public DiagnosticCode Warning(string id, string explanation, string example) => Add(new(id, false, explanation, example));

    public DiagnosticCode Add(DiagnosticCode code)
    {
        codes.Add(code);
        return code;
    }
}
