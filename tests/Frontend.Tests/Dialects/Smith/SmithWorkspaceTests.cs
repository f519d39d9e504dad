using Tame.Frontend.Tests.Verdicts;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>The union and join dialects across edits, and on programs whose proofs explode.</summary>
public sealed class SmithWorkspaceTests(SharedWorkspaces workspaces) : IClassFixture<SharedWorkspaces>
{
    [Theory]
    [InlineData("union")]
    [InlineData("join")]
    public async Task An_edit_to_a_distant_class_reaches_every_verdict_that_rests_on_it(string dialect)
    {
        using var workspace = Workspace.Open(new() { Dialect = dialect, Jobs = 1 });
        workspace.SetText("Tag.java", "interface Tag<T> { T get(); }");
        workspace.SetText("Both.java", "interface Both extends Tag<String>, Far {}");
        workspace.SetText("Ping.java", "interface Ping<T> extends Tag<Pong<T[]>> {}");
        workspace.SetText("Subtype.java", "class Subtype { Tag<Integer> f(Both b) { return b; } }");
        workspace.SetText("Infer.java", "abstract class Infer { abstract <T> T read(Tag<T> t); Integer f(Both b) { return read(b); } }");
        workspace.SetText("Join.java", "class Join { Number f(boolean c, Both a, Tag<Long> b) { return (c ? a : b).get(); } }");

        async Task<string> ErrorsAfter(string far, string pong)
        {
            workspace.SetText("Far.java", $"interface Far {far} {{}}");
            workspace.SetText("Pong.java", $"interface Pong<T> {pong} {{}}");
            return string.Join(
                ' ', (await workspace.CheckAsync()).Diagnostics.Select(found => Path.GetFileNameWithoutExtension(found.Path)));
        }

        Assert.Equal("", await ErrorsAfter("extends Tag<Integer>", ""));
        Assert.Equal("Infer Join Ping Pong Subtype", await ErrorsAfter("extends Tag<Object>", "extends Tag<Ping<T>>"));
        Assert.Equal("", await ErrorsAfter("extends Tag<Integer>", "extends Tag<Ping<?>>"));
    }

    [SkippableTheory]
    [InlineData("union")]
    [InlineData("join")]
    public async Task A_billion_instantiations_leave_a_question_undecided_and_name_the_class(string dialect)
    {
        IEnumerable<string> levels = Enumerable.Range(1, 30).Select(i => $"interface L{i}<T> extends L{i - 1}<A<T>>, L{i - 1}<B<T>> {{}}");
        Diagnostic only = Assert.Single(await CheckAsync(dialect, $$"""
            interface A<T> {} interface B<T> {} interface L0<T> { T get(); } {{string.Concat(levels)}}
            class Use { L0<String> f(boolean c, L30<String> a, L30<Long> b) { (c ? a : b).get(); return a; } }
            """));
        Assert.Equal("undecided-subtype", only.Code);
        Assert.Contains("L30 inherits 32 or more instantiations of L0", only.Message);
    }

    [SkippableFact]
    public async Task A_million_disjuncts_leave_a_call_undecided()
    {
        string List(Func<int, string> item) => string.Join(", ", Enumerable.Range(0, 20).Select(item));
        Diagnostic only = Assert.Single(await CheckAsync("union", $$"""
            interface Tag<T> {} interface Both extends Tag<String>, Tag<Long> {}
            class Use { <{{List(i => $"T{i}")}}> void m({{List(i => $"Tag<T{i}> a{i}")}}) {} void f(Both b) { m({{List(_ => "b")}}); } }
            """));
        Assert.Equal("undecided-subtype", only.Code);
    }

    [SkippableTheory]
    [InlineData("union")]
    [InlineData("join")]
    public async Task Equivalence_of_deeply_nested_types_is_within_the_budget(string dialect)
    {
        string Nested(string core) => $"{string.Concat(Enumerable.Repeat("Map<?, ", 30))}{core}{new string('>', 30)}";
        Assert.Empty(await CheckAsync(dialect, $$"""
            interface Map<K, V> {}
            abstract class Use {
                {{Nested("Runnable & Cloneable")}} reorder({{Nested("Cloneable & Runnable")}} x) { return x; }
                abstract <T> T core({{Nested("T")}} x);
                String infer({{Nested("String")}} x) { return core(x); }
            }
            """));
    }

    private async Task<IReadOnlyList<Diagnostic>> CheckAsync(string dialect, string text) =>
        (await workspaces.CheckAsync(new Dictionary<string, string> { ["Use.java"] = text }, dialect, null)).Diagnostics;
}
