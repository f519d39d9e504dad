using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Where the lexer and the parser of one file report. Without a bag it only counts.</summary>
internal sealed class SyntaxErrors(SourceText text, DiagnosticBag? bag)
{
    private int nextUndecodable;

    public int Count { get; private set; }

    /// <summary>A limit was passed: the rest of the file is neither read nor reported on.</summary>
    public bool HasGivenUp { get; private set; }

    public void Report(DiagnosticCode code, int start, int end, string message) => Report(code, start, start, end, message);

    public void Report(DiagnosticCode code, Node node, string message) => Report(code, node.Position, node.Start, node.End, message);

    public void GiveUp(DiagnosticCode code, int start, int end, string message)
    {
        if (!HasGivenUp)
            bag?.Report(code, start, start, end, message);
        Count++;
        HasGivenUp = true;
    }

    /// <summary>Reports the undecodable bytes before <paramref name="end"/> that are not yet reported, once for each line.</summary>
    public void ReportUndecodable(int end, bool isInComment)
    {
        for (int lineEnd = 0; nextUndecodable < text.Undecodable.Length && text.Undecodable[nextUndecodable] < end; nextUndecodable++)
        {
            int at = text.Undecodable[nextUndecodable];
            if (at < lineEnd || bag is null)
                continue;
            lineEnd = Delimiters.EndOfLine(text.Utf8[..end], at);
            Report(isInComment ? SyntaxCodes.UndecodableComment : SyntaxCodes.UndecodableText, at, at + "\uFFFD"u8.Length,
                $"{(isInComment ? "this comment" : "this line")} has bytes that are not valid {text.EncodingName}; "
                + "name the file's encoding with -encoding (such as -encoding Cp1252), or save it as UTF-8");
        }
    }

    private void Report(DiagnosticCode code, int position, int start, int end, string message)
    {
        if (code.IsError && Count++ == Limits.SyntaxErrors)
        {
            GiveUp(
                SyntaxCodes.LimitExceeded, start, end, $"more than {Limits.SyntaxErrors} syntax errors; the rest of the file was not read");
        }
        if (!HasGivenUp)
            bag?.Report(code, position, start, end, message);
    }
}
