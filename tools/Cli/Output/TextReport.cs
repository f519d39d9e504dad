using Tame.Frontend;

namespace Tame.Cli.Output;

/// <summary>Diagnostics for people: where, what, and the source line with the span underlined.</summary>
internal static class TextReport
{
    public static void Write(Snapshot snapshot, Terminal terminal)
    {
        foreach (Diagnostic diagnostic in snapshot.Diagnostics)
            Write(diagnostic, terminal);
        int errors = snapshot.Diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);
        int warnings = snapshot.Diagnostics.Count - errors;
        string verdict = errors == 0 ? "No errors" : Words.Count(errors, "error", "errors");
        if (warnings > 0)
            verdict += $" and {Words.Count(warnings, "warning", "warnings")}";
        (int files, int redone) = (snapshot.Statistics.Files, snapshot.Statistics.FilesChecked);
        terminal.Status($"{verdict} in {Words.Count(files, "file", "files")} ({redone} checked, {files - redone} reused).");
    }

    private static void Write(Diagnostic diagnostic, Terminal terminal)
    {
        Style colour = diagnostic.Severity == Severity.Error ? Style.Red : Style.Yellow;
        string[] message = diagnostic.Message.Split('\n');
        terminal.Write($"{diagnostic.Path}:{diagnostic.Line}:{diagnostic.Column}: ", Style.Bold);
        terminal.Write($"{diagnostic.Severity.Word()}: ", colour).Write(message[0]).WriteLine($" [{diagnostic.Code}]", Style.Faint);
        string number = $"{diagnostic.Line,5}", margin = new(' ', number.Length);
        if (diagnostic.Excerpt is { Length: > 0 } excerpt)
        {
            int start = Math.Clamp(diagnostic.Column - diagnostic.ExcerptColumn, 0, excerpt.Length);
            int end = diagnostic.EndLine > diagnostic.Line
                ? excerpt.Length
                : Math.Clamp(diagnostic.EndColumn - diagnostic.ExcerptColumn, start, excerpt.Length);
            string cut = diagnostic.ExcerptColumn > 1 ? "..." : "";
            terminal.Write($"{number} | ", Style.Faint).WriteLine(cut + excerpt);
            terminal.Write($"{margin} | ", Style.Faint).Write(new string(' ', Printable.Width(cut + excerpt[..start])))
                .WriteLine(new string('^', Math.Max(1, Printable.Width(excerpt[start..end]))), colour);
        }
        foreach (string detail in message.Skip(1))
            terminal.WriteLine($"{margin}   {detail}");
    }
}
