namespace Tame.Cli.Tests;

public sealed class ReportCommandTests : IDisposable
{
    private const string Pile = """
        interface Source<T> { T next(); }
        interface Pile<T> extends Source<T> { void push(T item); void in(Source<? extends T> all); }
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Variance_prints_what_the_manual_shows()
    {
        folder.Write("Pile.java", Pile);
        Outcome outcome = folder.Tame("variance", "Pile.java");
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains($"$ tame variance Pile.java\n{outcome.Output}```", File.ReadAllText(Checkout.PathOf("docs/reports.md")));
        Assert.Equal("T", (string)folder.Tame("variance", "Pile.java", "--format", "json").Json["redundantWildcards"][0]["replacement"]);
        Assert.Single(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void Survey_places_a_violation_and_still_succeeds()
    {
        folder.Write("src/Knot.java", "interface Sink<T> {}\nclass Knot implements Sink<Sink<? super Knot>> {}");
        Outcome outcome = folder.Tame("survey", "src", "--format", "json");
        var violation = outcome.Json["violations"][0];
        Assert.Equal((0, 1), (outcome.ExitCode, (int)outcome.Json["wildcards"]["explicitLower"]));
        Assert.Equal(("src/Knot.java", 2, 23), ((string)violation["path"], (int)violation["line"], (int)violation["column"]));
        Assert.Matches(@"violations +1\n  src/Knot.java:2:23: .* \[inheritance-restriction\]", folder.Tame("survey", "src").Output);
    }

    [Theory]
    [InlineData("survey")]
    [InlineData("variance")]
    public void An_input_that_cannot_be_seen_in_full_is_said_to_be_so(string command)
    {
        folder.Write("Broken.java", "class Broken { Missing<?> field; }");
        folder.Write("broken.jar", "not a jar");
        Outcome outcome = folder.Tame(command, "Broken.java");
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("Broken.java:1:16: error", outcome.Errors);
        Assert.Equal(2, folder.Tame(command, "broken.jar").ExitCode);
        folder.Write("classes/A.class", "not a class file");
        Assert.Equal(2, folder.Tame(command, "classes").ExitCode);
        Assert.Equal(2, folder.Tame(command, "absent").ExitCode);
    }
}
