namespace Tame.Frontend.Tests.Dialects;

/// <summary>An edit to what only a dialect reads must reach the files that depend on it, though they never name its class.</summary>
public sealed class VarianceEditTests
{
    private const string Widen = "class Use { Holder<Object> o; void run(Holder<String> s) { o.source = s.source; } }";
    private const string Holder = "class Holder<T> { Source<T> source; }";

    [Theory]
    [InlineData("tamed", Holder, Widen, "interface Source<+T> {}", "interface Source<T> {}")]
    [InlineData("varj", Holder, Widen, "interface Source<+T> {}", "interface Source<T> {}")]
    [InlineData("varj", "interface Middle<+T> {}", "interface Use<+T> { Middle<Source<T>> get(); }", "interface Source<+T> {}",
        "interface Source<-T> {}")]
    [InlineData("tamed", "class Dry<T> extends Source<T> {}", "class Use { forall<X> Dry<X> dry = new Dry<>(); }",
        "class Source<T> { private int held; }", "class Source<T> { private T held; }")]
    [InlineData("tamed", "class Middle { Source<?, Integer> range; }", "class Use { void run(Middle m) { m.range.put(1); } }",
        "interface Source<A, B extends A> { void put(A a); }", "interface Source<A, B> { void put(A a); }")]
    public async Task Breaking_and_mending_a_declaration_rechecks_its_users(
        string dialect, string middle, string use, string good, string bad)
    {
        using var workspace = Workspace.Open(new() { Dialect = dialect, Jobs = 1 });
        workspace.SetText("Middle.java", middle);
        workspace.SetText("Use.java", use);
        foreach (string source in (string[])[good, bad, good])
        {
            workspace.SetText("Source.java", source);
            Snapshot snapshot = await workspace.CheckAsync();
            Assert.Equal(source == good ? [] : ["Use.java"], snapshot.Diagnostics.Select(found => found.Path));
        }
    }
}
