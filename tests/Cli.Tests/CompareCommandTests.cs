using System.Text.Json.Nodes;

namespace Tame.Cli.Tests;

public sealed class CompareCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public CompareCommandTests() => folder.Write("src/A.java", """
        interface Slot<T> { void set(T value); }
        class A { void write(boolean c, Slot<Object> a, Slot<String> b) { (c ? a : b).set("x"); } }
        """);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Text_has_a_line_per_difference_and_a_summary()
    {
        Outcome outcome = folder.Tame("compare", "src", "--dialect", "join");
        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches(
            @"^src/A.java:2:\d+: accepted: java says: .*\njoin against java: .* rejected 0, accepted 1, overload 0\n$", outcome.Output);
        Assert.False(Directory.Exists(folder[".tame"]));
    }

    [Fact]
    public void Json_is_one_object()
    {
        JsonNode report = folder.Tame("compare", "src", "--dialect", "union", "--format", "json").Json;
        JsonNode only = Assert.Single(report["differences"].AsArray());
        Assert.Equal(
            ("src/A.java", 2, "accepted", null),
            ((string)only["path"], (int)only["line"], (string)only["kind"], (string)only["inDialect"]));
        Assert.Equal(("union", 1), ((string)report["stats"]["dialect"], (int)report["stats"]["accepted"]));
    }

    [Theory]
    [InlineData(0, "", "src", "--dialect", "java")]
    [InlineData(2, "compare needs --dialect", "src")]
    [InlineData(2, "unreadable-input", "src", "missing", "--dialect", "union")]
    public void The_exit_code_tells_agreement_from_misuse(int exitCode, string error, params string[] arguments)
    {
        Outcome outcome = folder.Tame(["compare", .. arguments]);
        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Contains(error, outcome.Errors);
    }
}
