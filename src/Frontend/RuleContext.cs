using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend;

/// <summary>One file, as one rule sees it. It can be used only during <see cref="IRule.Check"/>, and only on that thread.</summary>
public sealed class RuleContext
{
    private readonly SourceText text;
    private readonly string code;

    internal RuleContext(string code, SemanticModel model, TypeSystem types, SourceText text) =>
        (this.code, Model, Types, this.text) = (code, model, types, text);

    /// <summary>The file, already checked by Tame, perhaps with errors.</summary>
    public SemanticModel Model { get; }

    /// <summary>The type system, which records every class and member that an answer depends on.</summary>
    public TypeSystem Types { get; }

    internal List<ReportedDiagnostic> Reported { get; } = [];

    /// <summary>Reports a diagnostic in this file, with the rule's code.</summary>
    public void Report(SourceSpan span, Severity severity, string message)
    {
        ArgumentException.ThrowIfNullOrEmpty(message);
        int start = text.OffsetOf(span.Line, span.Column), end = text.OffsetOf(span.EndLine, span.EndColumn);
        Reported.Add(new(new DiagnosticCode(code, severity == Severity.Error, "", ""), start, start, end, message));
    }
}
