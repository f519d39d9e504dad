using System.Text;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Compilations;

/// <summary>Gives diagnostics their lines, columns and excerpts, so that they can be shown without the source.</summary>
internal static class DiagnosticRecords
{
    private const int LongestExcerpt = 240;
    private const int ContextBeforeSpan = 60;

    /// <summary>In order of position.</summary>
    public static DiagnosticRecord[] Of(IReadOnlyList<ReportedDiagnostic> all, SourceText text)
    {
        if (all.Count == 0)
            return [];
        var records = new List<DiagnosticRecord>(all.Count);
        (int Number, string Text) current = (0, "");
        foreach (ReportedDiagnostic reported in all.OrderBy(item => item.Position))
        {
            // The span is cut to begin on the line that javac reports.
            (int line, int caret) = text.Locate(reported.Position);
            int column = text.Locate(reported.Start) is var start && start.Line == line ? start.Column : caret;
            (int endLine, int endColumn) = text.Locate(reported.End) is var end && end.CompareTo((line, column)) > 0 ? end : (line, column);
            if (current.Number != line)
                current = (line, text.LineText(line));
            int first = current.Text.Length <= LongestExcerpt ? 0 : Math.Clamp(column - 1 - ContextBeforeSpan, 0, current.Text.Length);
            string excerpt = current.Text.Substring(first, Math.Min(LongestExcerpt, current.Text.Length - first));
            (DiagnosticCode code, string message) = (reported.Code, Storable(reported.Message));
            records.Add(new(line, column, endLine, endColumn, code.IsError, code.Id, message, Storable(excerpt), first + 1));
        }
        return [.. records.OrderBy(record => (record.Line, record.Column))];
    }

    /// <summary>Replaces lone surrogates now, as storing would, so that a reused diagnostic equals a fresh one.</summary>
    private static string Storable(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text;
}
