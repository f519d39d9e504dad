using System.Text;

namespace Tame.Frontend.Tests.Api;

public sealed class DiagnosticReferenceTests
{
    private const string Regenerate = "TAME_UPDATE_DOCS=1 dotnet test tests/Frontend.Tests --filter DiagnosticReference";

    [Fact]
    public void The_reference_is_current()
    {
        string path = Checkout.PathOf("docs/diagnostics.md"), expected = Reference();
        if (Environment.GetEnvironmentVariable("TAME_UPDATE_DOCS") == "1")
            File.WriteAllText(path, expected);
        Assert.True(File.ReadAllText(path).ReplaceLineEndings("\n") == expected, $"docs/diagnostics.md is out of date. Run: {Regenerate}");
    }

    private static string Reference()
    {
        var text = new StringBuilder($"""
            # Diagnostics

            Every diagnostic ends in its code. Codes are stable and messages are not. `tame explain CODE` prints the same text as this page.

            The page is generated from `src/Frontend/Diagnostics/Codes`. After changing a code, run
            `{Regenerate}`.

            | area | codes |
            |---|---|

            """.ReplaceLineEndings("\n"));
        IGrouping<string, DiagnosticDescriptor>[] areas = [.. DiagnosticDescriptor.All.GroupBy(descriptor => descriptor.Area)];
        foreach (IGrouping<string, DiagnosticDescriptor> area in areas)
            text.AppendJoin("", "| ", area.Key, " | ", string.Join(", ", area.Select(entry => $"[{entry.Code}](#{entry.Code})")), " |\n");
        foreach (IGrouping<string, DiagnosticDescriptor> area in areas)
            text.Append("\n## ").Append(area.Key).Append('\n').AppendJoin("", area.Select(Entry));
        return text.ToString();
    }

    private static string Entry(DiagnosticDescriptor entry)
    {
        string example = entry.ExampleCommand switch
        {
            null => $"Example: {Escape(entry.Example)}",
            "tame check Example.java" => $"```java\n{entry.Example}\n```",
            var command => $"With `{command}`:\n\n```java\n{entry.Example}\n```",
        };
        return $"\n### {entry.Code}\n\n{entry.Severity}. {Escape(entry.Explanation)}\n\n{example}\n";
    }

    /// <summary>Outside code spans, Markdown would take a type argument for a tag.</summary>
    private static string Escape(string prose) =>
        string.Join('`', prose.Split('`').Select((part, index) => index % 2 == 1 ? part : EscapeMarkup(part)));

    private static string EscapeMarkup(string text) => text.Replace("<", "\\<").Replace("*", "\\*").Replace("_", "\\_");
}
