using Tame.Frontend.Dialects;
using Tame.Frontend.Tests.Verdicts;

namespace Tame.Frontend.Tests.Robustness;

/// <summary>
/// The whole check on generated code. In a repeated text, <c>#</c> is the number of the repetition and <c>~</c> is the next one.
/// </summary>
public sealed class LargeProgramTests(SharedWorkspaces workspaces) : IClassFixture<SharedWorkspaces>
{
    private const string Doubling = "class Two<X, Y> { } class P<X> { P<Two<X, X>> twice; P<Two<X, X>> twice() { return twice; } }";

    [SkippableTheory]
    [InlineData(20_000, "int wrong = s", " + n", "", "")]
    [InlineData(20_000, "int wrong = \"\"", " + \"#\"", "", "")]
    [InlineData(5_000, "int wrong = new StringBuilder()", ".append(n)", "", "")]
    [InlineData(2_000, "n = Optional.of(s)", ".map(x -> x + #)", ".get()", "")]
    [InlineData(20_000, "int wrong = n > 0", " && n > #", "", "")]
    [InlineData(5_000, "if (n > 0", " && o instanceof String s#", ") n = s77", "")]
    [InlineData(20_000, "", "if (o instanceof String s#) n++; else ", "n = s", "")]
    [InlineData(20_000, "", "if (o instanceof String s#) return; else ", "n = s", "")]
    [InlineData(20_000, "n = ", "n == # ? # : ", "s", "")]
    [InlineData(20_000, "n = switch (s) { ", "case \"#\" -> #; ", "default -> s; }", "")]
    [InlineData(20_000, "String v0 = s; ", "var v~ = v# + v0; ", "n = v12345", "")]
    [InlineData(100_000, "int[] all = { ", "#, ", "s }", "")]
    [InlineData(20_000, "n = Arrays.asList(", "#, ", "0).toString()", "")]
    [InlineData(1_000, "n = Map.ofEntries(", "Map.entry(s, #), ", "null).toString()", "")]
    [InlineData(1_900, "n = ", "(", "s", ")")]
    [InlineData(1_900, "", "{ ", "n = s;", "}")]
    [InlineData(100, "n = s; o = ", "List.of(", "s", ")")]
    [InlineData(100, "n = s; o = ", "new ArrayList<>(", "", ")")]
    [InlineData(100, "n = s; o = ", "Optional.of(s).map(x# -> ", "s", ")")]
    public async Task A_long_body_gets_its_one_error(int count, string before, string open, string innermost, string close) =>
        Assert.Equal(["incompatible-types"], await CodesAsync(Method(before + Repeat(open, count) + innermost + Repeat(close, count))));

    [SkippableTheory]
    [InlineData(10_000, "", "class C# { C0 first; } ", "class A { int wrong = new C9999().first; }")]
    [InlineData(5_000, "class A { ", "static class C# { C0 first; } ", "int wrong = new C4999().first; }")]
    [InlineData(500, "class A { ", "class C# { } C# m(C# c) { return m(c); } ", "int wrong = m(new C7()); }")]
    [InlineData(10_000, "class A { ", "static final int v# = A.v~ + 1; ", "static final int v10000 = 0; byte wrong = v0; }")]
    [InlineData(500, "class C0<T> { T t; void m() { } } ", "class C~<T> extends C#<T> { void m() { } } ",
        "class A { int wrong = new C500<String>().t; }")]
    [InlineData(60, "interface I0<T> { T m(); } ",
        "interface L#<T> extends I#<T> { } interface R#<T> extends I#<T> { } interface I~<T> extends L#<T>, R#<T> { } ",
        "class A { I60<String> all = () -> null; int wrong = all.m(); }")]
    public async Task Many_declarations_get_their_one_error(int count, string before, string repeated, string after) =>
        Assert.Equal(["incompatible-types"], await CodesAsync(before + Repeat(repeated, count) + after));

    [SkippableFact]
    public async Task Each_class_below_too_many_supertypes_is_refused_and_its_uses_cause_no_more()
    {
        string user = "class A { int wrong = new C999().m(); void use(C20000 deep) { deep.m(); } } ";
        string chain = "class C0 { String m() { return null; } } " + Repeat("class C~ extends C# { } ", 20_000);
        Assert.Equal(Enumerable.Repeat("source-limit", 19_001).Prepend("incompatible-types"), await CodesAsync(user + chain));
    }

    [SkippableFact]
    public async Task Each_of_many_variables_is_found_and_cannot_be_declared_again() => Assert.Equal(
        Enumerable.Repeat("duplicate-variable", 300), await CodesAsync(Method(Repeat("int v#; ", 300) + Repeat("{ int v#, w#; } ", 300))));

    [SkippableTheory]
    [InlineData("var last = new P<>()", ".twice()")]
    [InlineData("P<?> first = null; var last = first", ".twice()")]
    [InlineData("P<?> first = null; var last = first", ".twice")]
    public async Task A_type_that_doubles_at_every_link_is_refused(string before, string link)
    {
        foreach (Dialect dialect in Dialect.All)
            Assert.Equal(["source-limit"], await CodesAsync(Method(before + Repeat(link, 100)) + Doubling, dialect.Name));
    }

    [SkippableFact]
    public async Task A_type_that_doubles_in_every_subclass_is_refused_where_it_is_used()
    {
        string classes = "class Two<X, Y> { } class C0<T> { T t; } " + Repeat("class C~<T> extends C#<Two<T, T>> { } ", 60);
        foreach (Dialect dialect in Dialect.All)
            Assert.Equal(["source-limit"], await CodesAsync(Method("o = new C60<String>().t") + classes, dialect.Name));
    }

    [SkippableTheory]
    [InlineData("class A extends B { # } class B extends A { }", "A", "cyclic-inheritance")]
    [InlineData("class A { # } interface I<T> extends J<I<T>> { } interface J<T> extends I<T> { }", "I<?>", "cyclic-inheritance")]
    [InlineData("class A extends A.B { static class B extends A { } # }", "B", "cyclic-inheritance")]
    [InlineData("class A<T extends U, U extends T> { # }", "T", "cyclic-bound")]
    public async Task A_cyclic_type_can_be_used_in_every_way(string declarations, string type, string code)
    {
        string uses = $$"""
            void f({{type}} x, Runnable r) {
                x.m(); x.f = x + 1; r = x; x = r; x = () -> { }; r = x::m; var v = r == x ? x : r; List.of(x, r, (Comparable<?>) x);
                for (var e : x) { } switch (x) { case Runnable a -> { } } try (x) { throw x; } finally { new {{type}}() { }; }
            }
            """;
        foreach (Dialect dialect in Dialect.All)
        {
            string[] codes = await CodesAsync("import java.util.*; " + declarations.Replace("#", uses), dialect.Name);
            Assert.Contains(code, codes);
            Assert.DoesNotContain("internal-error", codes);
        }
    }

    private static string Method(string body) => $"import java.util.*; class A {{ void f(int n, String s, Object o) {{ {body}; }} }}";

    private static string Repeat(string text, int count) =>
        string.Concat(Enumerable.Range(0, count).Select(i => text.Replace("#", $"{i}").Replace("~", $"{i + 1}")));

    private async Task<string[]> CodesAsync(string source, string dialect = "java")
    {
        Snapshot snapshot = await workspaces.CheckAsync(new Dictionary<string, string> { ["A.java"] = source }, dialect, null);
        return [.. snapshot.Diagnostics.Where(found => found.Severity == Severity.Error).Select(found => found.Code)];
    }
}
