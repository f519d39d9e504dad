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
        (int files, int filesChecked, _, _) = snapshot.Statistics;
        terminal.Status(
            $"{(errors == 0 ? "No errors" : Count(errors, "error"))}{(warnings == 0 ? "" : " and " + Count(warnings, "warning"))} " +
            $"in {Count(files, "file")} ({filesChecked} checked, {files - filesChecked} reused).");
    }

    private static void Write(Diagnostic diagnostic, Terminal terminal)
    {
        (string severity, Style colour) = diagnostic.Severity == Severity.Error ? ("error", Style.Red) : ("warning", Style.Yellow);
        string[] message = diagnostic.Message.Split('\n');
        terminal.Write($"{diagnostic.Path}:{diagnostic.Line}:{diagnostic.Column}: ", Style.Bold).Write($"{severity}: ", colour)
            .Write(message[0])
            .WriteLine($" [{diagnostic.Code}]", Style.Faint);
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

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
