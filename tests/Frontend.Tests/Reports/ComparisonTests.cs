namespace Tame.Frontend.Tests.Reports;

public sealed class ComparisonTests : IDisposable
{
    private const string Program = """
        import java.util.*;
        class Shape {}
        class Disc extends Shape {}
        class Square extends Shape {}
        class Use {
            int show(Object o) { return 0; }
            int show(CharSequence text) { return 1; }
            void leak(Disc d, Square s) { Arrays.asList(d, s).set(0, new Shape()); }
            void write(boolean c, List<Object> a, List<String> b) { (c ? a : b).add("x"); }
            int overload() { var none = Arrays.asList(); return show(none.get(0)); }
            int wrongInBoth() { return "no"; }
        }
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public async Task Each_kind_of_difference_is_listed_in_order()
    {
        DialectComparison comparison = await CompareAsync("union");
        Assert.Equal(
            [(8, DifferenceKind.Rejected), (9, DifferenceKind.Accepted), (10, DifferenceKind.Overload)],
            comparison.Differences.Select(found => (found.Line, found.Kind)));
        Assert.Contains("Disc | Square", comparison.Differences[0].InDialect);
        Assert.Equal(
            new DialectDifference(
                "Use.java", 10, 57, DifferenceKind.Overload, null, "Use#show(java.lang.Object)", "Use#show(java.lang.CharSequence)"),
            comparison.Differences[2]);
        Assert.Equal((1, 0), (comparison.FileCount, comparison.Problems.Count));
    }

    [SkippableFact]
    public async Task Java_does_not_differ_from_itself()
    {
        DialectComparison comparison = await CompareAsync("java");
        Assert.Empty(comparison.Differences);
        Assert.True(comparison.CallCount > 5);
    }

    [SkippableFact]
    public async Task An_overriding_method_is_the_same_overload()
    {
        const string Text = """
            interface Sink<T> { void put(T item); }
            interface Words extends Sink<String> { void put(String item); }
            interface Slot<T> {}
            interface Rows<T extends Words> extends Slot<T> {}
            class Use {
                <T extends Sink<String>> T first(Slot<? extends T>[] slots) { return null; }
                void sinkInJavaAndWordsInJoin(Rows<? extends Sink<String>>[] rows) { first(rows).put("a"); }
            }
            """;
        DialectComparison comparison = await CompareAsync("join", Text);
        Assert.Equal((2, 0), (comparison.CallCount, comparison.Differences.Count));
    }

    [SkippableFact]
    public async Task A_missing_input_is_a_problem_and_the_rest_is_compared()
    {
        DialectComparison comparison = await CompareAsync("union", Program, "Missing.java");
        Assert.Equal("unreadable-input", Assert.Single(comparison.Problems).Code);
        Assert.Equal(3, comparison.Differences.Count);
    }

    private Task<DialectComparison> CompareAsync(string dialect, string text = Program, params string[] more)
    {
        string jdk = InstalledJdk.Require().Home;
        folder.Write("Use.java", text);
        return DialectComparison.RunAsync(
            new() { Sources = ["Use.java", .. more], WorkingDirectory = folder.Root, Dialect = dialect, Jdk = jdk });
    }
}
