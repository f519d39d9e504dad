using System.Text;
using System.Text.RegularExpressions;

namespace Tame.Cli.Tests;

public sealed class StrangersFilesTests : IDisposable
{
    private const string Source = "class \u6f22# {\n  String s = \"\u5b57\";\n  int \\u0061b = s;\n}\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Marks_and_line_endings_change_no_diagnostic_and_a_half_typed_file_stops_no_other()
    {
        string Numbered(int number) => Source.Replace("#", $"{number}");
        folder.Write("src/0.java", Numbered(0));
        folder.Write("src/1.java", "\ufeff" + Numbered(1));
        folder.Write("src/2.java", Encoding.Unicode.GetBytes("\ufeff" + Numbered(2)));
        folder.Write("src/3.java", Encoding.BigEndianUnicode.GetBytes("\ufeff" + Numbered(3)));
        folder.Write("src/4.java", Numbered(4).ReplaceLineEndings("\r\n"));
        folder.Write("src/5.java", Numbered(5).ReplaceLineEndings("\r"));
        folder.Write("src/Empty.java", "");
        folder.Write("src/Half.java", "class Half { int i = ");
        Outcome outcome = folder.Check("--no-db");
        Assert.Equal((1, 8), (outcome.ExitCode, outcome.FilesChecked));
        Assert.Equal(
            Enumerable.Range(0, 6).Select(number => $"src/{number}.java:3:17"),
            Places(outcome).Where(place => !place.StartsWith("src/Half.java", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("Shift_JIS")]
    [InlineData("GBK")]
    public void A_named_charset_gives_the_same_diagnostic_and_its_absence_names_the_flag(string charset)
    {
        folder.Write("src/A.java", CodePagesEncodingProvider.Instance.GetEncoding(charset).GetBytes(Source.Replace("#", "")));
        Assert.Equal(["src/A.java:3:17"], Places(folder.Check("-encoding", charset)));
        Assert.Contains("-encoding", folder.Check().Diagnostics);
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n", true)]
    [InlineData("utf-16", true, "\r", true)]
    [InlineData("utf-16", false, "\n", false)]
    [InlineData("latin1", false, "\n", false)]
    public void An_argument_file_is_read_by_its_mark_or_refused_for_its_encoding(string charset, bool hasMark, string end, bool isRead)
    {
        folder.Write("caf\u00e9/A.java", "class A { }");
        folder.Write("args", Encoding.GetEncoding(charset).GetBytes($"{(hasMark ? "\ufeff" : "")}--no-db{end}caf\u00e9{end}"));
        Outcome outcome = folder.Tame("check", "@args");
        Assert.Equal(isRead ? 0 : 2, outcome.ExitCode);
        Assert.Contains(isRead ? "No errors in 1 file" : "the argument file args is not UTF-8", outcome.Errors);
    }

    [Fact]
    public void The_help_has_an_example_for_each_command()
    {
        string help = folder.Tame("--help").Output;
        string[] commands =
            [.. Regex.Matches(help.Split("Commands:")[1], @"^  (\w+)", RegexOptions.Multiline).Select(m => m.Groups[1].Value)];
        Assert.Contains("check", commands);
        Assert.All(commands, command => Assert.Matches($@"Example: .*tame {command}\b", help));
    }

    private static IEnumerable<string> Places(Outcome outcome) =>
        outcome.Json["diagnostics"].AsArray().Select(found => $"{found["path"]}:{found["line"]}:{found["column"]}");
}
