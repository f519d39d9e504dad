using Tame.Frontend.Tests.Verdicts;

namespace Tame.Frontend.Tests.Flow;

public sealed class GeneratedCodeTests(SharedWorkspaces workspaces) : IClassFixture<SharedWorkspaces>
{
    [SkippableTheory]
    [InlineData("int sum = ", "1 + n + ", "unset;", "", 10_000)]
    [InlineData("boolean all = ", "n > 0 && ", "unset > 0;", "", 10_000)]
    [InlineData("", "if (n > 0) n++; else ", "unset++;", "", 5_000)]
    [InlineData("", "while (n > 0) { final int once#; once# = 1; ", "unset++;", "}", 200)]
    [InlineData("", "try { n++; } finally { ", "unset++;", "}", 200)]
    public async Task The_one_mistake_deep_in_generated_code_is_found(string before, string open, string innermost, string close, int count)
    {
        string opening = string.Concat(Enumerable.Range(0, count).Select(i => open.Replace("#", $"{i}")));
        string closing = string.Concat(Enumerable.Repeat(close, count));
        Assert.Equal(["unassigned-variable"], await CodesAsync($"void f(int n) {{ int unset; {before}{opening}{innermost}{closing} }}"));
    }

    [SkippableFact]
    public async Task A_wide_record_needs_no_search_of_every_combination()
    {
        string Row(Func<int, string> component) => $"case Word({string.Join(", ", Enumerable.Range(0, 60).Select(component))}) -> {{}}";
        string someBitOn = string.Concat(Enumerable.Range(0, 60).Select(on => Row(i => i == on ? "On a" : $"Bit b{i}")));
        string types = "sealed interface Bit {} record On() implements Bit {} record Off() implements Bit {} "
            + $"record Word({string.Join(", ", Enumerable.Range(0, 60).Select(i => $"Bit b{i}"))}) {{}}";
        Assert.Empty(await CodesAsync($"{types} void f(Word w) {{ switch (w) {{ {someBitOn} {Row(i => $"Off b{i}")} }} }}", 21));
        Assert.Equal(["not-exhaustive"], await CodesAsync($"{types} void f(Word w) {{ switch (w) {{ {someBitOn} }} }}", 21));
    }

    private async Task<string[]> CodesAsync(string members, int? release = null)
    {
        Dictionary<string, string> files = new() { ["A.java"] = $"class A {{ {members} }}" };
        Snapshot snapshot = await workspaces.CheckAsync(files, "java", release, false);
        return [.. snapshot.Diagnostics.Select(diagnostic => diagnostic.Code)];
    }
}
