namespace Tame.Cli.Tests;

public sealed class DatabaseViewTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public DatabaseViewTests()
    {
        folder.Write("src/p/Box.java", """
            package p;
            public abstract class Box<T extends Comparable<T>> extends Base implements Iterable<T> {
                protected static final int SIZE = 1;
                Box() { }
                public abstract <U extends T> Box<? super U> put(U first, String... rest) throws Exception;
                static Iterable<? extends Number> view(java.util.List<Integer> list) { return list; }
                interface Lid { int open = "\""; }
            }
            class Base { }
            """);
        folder.Check();
    }

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [InlineData("SELECT * FROM classes WHERE name = 'p.Box$Lid'", "p.Box$Lid|Lid|p||interface|abstract static|p.Box|src/p/Box.java")]
    [InlineData("SELECT * FROM supertypes WHERE class = 'p.Box'",
        "p.Box|p.Base|p.Base|0\np.Box|java.lang.Iterable|java.lang.Iterable<T>|1")]
    [InlineData("SELECT * FROM type_parameters", "p.Box|0|T|invariant|java.lang.Comparable<T>|")]
    [InlineData("SELECT * FROM members WHERE name = 'SIZE'", "p.Box|SIZE|field|protected static final|int|||")]
    [InlineData("SELECT * FROM members WHERE name = 'put'",
        "p.Box|put|method|public abstract|p.Box<? super U>|U, java.lang.String...|java.lang.Exception|U extends T")]
    [InlineData("SELECT class FROM members WHERE kind = 'constructor' ORDER BY 1", "p.Base\np.Box")]
    [InlineData("SELECT * FROM relations WHERE left_type LIKE '%List%'",
        "java|subtype|java.util.List<java.lang.Integer>|java.lang.Iterable<? extends java.lang.Number>|yes")]
    [InlineData("SELECT dialect, path, line, \"column\", severity, code FROM diagnostics",
        "java|src/p/Box.java|7|32|error|incompatible-types")]
    public void A_plain_client_reads_the_views(string query, string rows) => Assert.Equal(rows, folder.Sql(query));

    [SkippableFact]
    public void The_views_follow_edits_and_hold_no_absolute_path_of_the_checkout()
    {
        folder.Write("src/p/Box.java", "package p; class Box { }");
        folder.Check();
        Assert.Equal(
            "p.Box|0|0",
            folder.Sql("SELECT group_concat(name), (SELECT count(*) FROM diagnostics), (SELECT count(*) FROM relations) FROM classes"));
        Assert.DoesNotContain(Path.GetFileName(folder.Root), File.ReadAllText(folder[".tame/types.db"]));
    }

    [SkippableFact]
    public void Every_query_in_the_documentation_finds_something()
    {
        folder.Tame("check", "src", Checkout.PathOf("examples/inventory"));
        string[] queries = [.. Guide.Blocks("database.md").Where(block => block.Language == "sql").Select(block => block.Text)];
        Assert.NotEmpty(queries);
        Assert.All(queries, query => Assert.NotEmpty(folder.Sql(query)));
    }

    [Fact]
    public void Upkeep_commands_describe_verify_and_compact()
    {
        Assert.Matches(@"format: +1\n(.*\n)*files: +1\nclasses: +3\n", folder.Tame("db", "info").Output);
        Assert.Equal(0, folder.Tame("db", "compact").ExitCode);
        Assert.Equal(0, folder.Tame("db", "verify").ExitCode);
        Assert.Equal(0, folder.Check().FilesChecked);
    }
}
