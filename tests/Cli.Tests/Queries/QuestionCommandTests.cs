using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Tame.Cli.Tests.Queries;

public sealed class QuestionCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(0, "yes\n", "", "subtype", "String", "CharSequence")]
    [InlineData(1, "{\"answer\":\"no\"}\n", "", "subtype", "Object", "String", "--format", "json")]
    [InlineData(1, "undecided\n", "a supertype of Orphan did not resolve", "subtype", "Orphan", "Runnable", "src")]
    [InlineData(0, "p.A\n", "", "join", "B", "C", "src")]
    [InlineData(2, "", "cannot find type Orphan", "members", "Orphan")]
    [InlineData(2, "", "use Integer", "join", "int", "long")]
    [InlineData(2, "", "expected a class or interface type", "subtypes", "int[]")]
    [InlineData(2, "", "leads back to T", "supertypes", "T", "--where", "T extends T")]
    [InlineData(2, "", "gone.jar does not exist", "members", "String", "gone.jar")]
    [InlineData(2, "", "there is no database at gone.db", "members", "String", "--db", "gone.db")]
    [InlineData(2, "", "not a Tame database", "members", "String", "--db", "src/A.java")]
    [InlineData(2, "", "cannot take --no-db", "index", "src", "--no-db")]
    [InlineData(2, "", "Did you mean 'unchecked'?", "explain", "uncheked")]
    public void Answers_and_mistakes_have_their_exit_codes(int exitCode, string output, string error, params string[] arguments)
    {
        folder.Write("src/A.java", "package p; class A { } class B extends A { } class C extends A { } class Orphan extends Gone { }");
        Outcome outcome = folder.Tame(arguments);
        Assert.Contains(error, outcome.Errors);
        Assert.Equal((exitCode, output), (outcome.ExitCode, outcome.Output));
        Assert.False(Directory.Exists(folder[".tame"]));
    }

    [Theory]
    [InlineData("calls")]
    [InlineData("index")]
    [InlineData("subtype")]
    [InlineData("join")]
    [InlineData("supertypes")]
    [InlineData("subtypes")]
    [InlineData("members")]
    [InlineData("query")]
    [InlineData("explain")]
    public void Help_has_an_example(string command) => Assert.Matches($"Example: .*tame {command}", folder.Tame(command, "--help").Output);

    [Fact]
    public void Explain_prints_the_declared_text()
    {
        string example = Frontend.DiagnosticDescriptor.All.Single(known => known.Code == "unchecked").Example;
        Assert.Contains(example, folder.Tame("explain", "unchecked").Output);
    }

    [Fact]
    public void Calls_go_on_past_an_error()
    {
        folder.Write("src/A.java", "class A { void f() { gone();\n\t\"\U0001F600\".length(); } }");
        Outcome outcome = folder.Tame("calls", "src");
        Assert.Equal((1, "src/A.java:2:7: java.lang.String#length() : int\n"), (outcome.ExitCode, outcome.Output));
        Assert.Contains("src/A.java:1:22: error:", outcome.Errors);
    }

    [SkippableFact]
    public void The_database_answers_when_the_sources_and_jars_are_gone()
    {
        folder.Write("it's.jar", File.ReadAllBytes(Guide.RequireGuava()));
        folder.Write("src/Roster.java", "abstract class Roster extends com.google.common.collect.ForwardingList<String> { }");
        Assert.Equal(0, folder.Tame("index", "src", "-cp", "it's.jar").ExitCode);
        File.Delete(folder["it's.jar"]);
        Directory.Delete(folder["src"], recursive: true);
        Assert.Equal("yes\n", folder.Tame("subtype", "Roster", "ForwardingCollection<? extends CharSequence>").Output);
        Assert.Contains("List<java.lang.String> delegate()", folder.Tame("members", "Roster").Output);
        Assert.Equal("it's.jar", folder.Sql("SELECT origin FROM classes WHERE simple_name = 'ForwardingList'"));
        Assert.Equal(2, folder.Tame("members", "Roster", "--no-db").ExitCode);
    }

    [SkippableFact]
    public void An_indexed_jdk_answers_where_there_is_none()
    {
        Assert.Equal(0, folder.Tame("index", InstalledJdk.Require().Home).ExitCode);
        string[] command = [.. Executable.Command, "subtype", "JButton", "java.awt.Component"];
        Assert.Equal("yes\n", folder.Start(command, ("JAVA_HOME", ""), ("PATH", "")).Finish().Output);
    }

    [Fact]
    public void The_latest_check_or_index_of_a_file_decides()
    {
        folder.Write("src/A.java", "class A implements Cloneable { }");
        folder.Write("src/B.java", "class B extends A { }");
        folder.Write("lib/C.java", "class C extends A { }");
        folder.Tame("index", "src", "lib");
        File.Delete(folder["src/B.java"]);
        folder.Write("src/A.java", "class A extends Exception { }");
        folder.Check();
        Assert.Equal("yes\n", folder.Tame("subtype", "C", "Throwable").Output);
        folder.Write("src/A.java", "class A { }");
        folder.Tame("index", "src");
        Assert.Equal("java.lang.Object\n", folder.Tame("supertypes", "A").Output);
        Assert.Equal("C\n", folder.Tame("subtypes", "A").Output);
    }

    [SkippableFact]
    public void Hostile_names_are_escaped_and_a_damaged_class_is_reported()
    {
        folder.Write("Base.java", "public class Base { } class QQQQ extends Base { }");
        InstalledJdk.Require().Compile("-d", folder["classes"], folder["Base.java"]);
        byte[] bytes = File.ReadAllBytes(folder["classes/QQQQ.class"]);
        "\"\\&'"u8.CopyTo(bytes.AsSpan(bytes.AsSpan().IndexOf("QQQQ"u8)));
        folder.Write("classes/\"\\&'.class", bytes);
        folder.Write("classes/QQQQ.class", bytes[..20]);
        Outcome indexed = folder.Tame("index", "classes");
        Assert.Equal(2, indexed.ExitCode);
        Assert.Contains("cannot read QQQQ", indexed.Errors);
        Assert.Equal("\"\\&'", (string)folder.Tame("subtypes", "Base", "--format", "json").Json["types"][0]);
        Assert.Contains("""n1 [label="\"\\&amp;'"];""", folder.Tame("subtypes", "Base", "--format", "dot").Output);
    }

    [Fact]
    public async Task Query_answers_each_line_before_the_next_is_sent()
    {
        Process query = folder.Start([.. Executable.Command, "query"]);
        string[] bad =
        [
            "", "[1]", "{", """{"op": "meet"}""", """{"op": "join", "types": []}""", """{"op": "members", "type": 1}""",
            """{"op": "members", "type": "\ud800"}""", """{"op": "members", "type": "int", "wher": ""}""",
            """{"op": "members", "type": "'; --"}""",
        ];
        foreach (string line in bad)
        {
            query.StandardInput.WriteLine(line);
            Assert.DoesNotContain("fault", (string)JsonNode.Parse(await query.NextLineAsync())["error"]);
        }
        query.StandardInput.WriteLine("""{"id": ["x"], "op": "subtype", "sub": "int", "super": "long", "explain": true}""");
        JsonNode answer = JsonNode.Parse(await query.NextLineAsync());
        Assert.Equal(("x", "yes", "primitive"), ((string)answer["id"][0], (string)answer["answer"], (string)answer["proof"]["rule"]));
        Assert.Equal(2, query.Finish().ExitCode);
    }

    [Fact]
    public async Task Query_keeps_the_order_of_a_long_stream()
    {
        const int Count = 3000;
        Process query = folder.Start([.. Executable.Command, "query", "--jobs", "4"]);
        IEnumerable<string> lines = Enumerable.Range(0, Count).Select(id =>
            $$"""{"id": {{id}}, "op": "subtype", "sub": "List<{{(id % 3 == 0 ? "Long" : "String")}}>", "super": "Iterable<Long>"}""");
        Task writing = query.StandardInput.WriteLineAsync(string.Join('\n', lines));
        for (int id = 0; id < Count; id++)
            Assert.Equal($$"""{"id":{{id}},"answer":"{{(id % 3 == 0 ? "yes" : "no")}}"}""", await query.NextLineAsync());
        await writing;
        Assert.Equal(0, query.Finish().ExitCode);
    }

    [Fact]
    public void Sarif_has_a_rule_and_a_place_for_each_result()
    {
        folder.Write("src/a b#/A.java", "class A {\n  int n = \"\"; }");
        folder.Write("src/B.java", "class B {");
        Outcome outcome = folder.Tame("check", "src", "--format", "sarif");
        Assert.Equal((1, "2.1.0"), (outcome.ExitCode, (string)outcome.Json["version"]));
        JsonNode run = Assert.Single(outcome.Json["runs"].AsArray());
        Assert.All(run["results"].AsArray(), result =>
            Assert.Equal((string)result["ruleId"], (string)run["tool"]["driver"]["rules"][(int)result["ruleIndex"]]["id"]));
        JsonNode place = run["results"][1]["locations"][0]["physicalLocation"];
        Assert.Equal("src/a%20b%23/A.java", (string)place["artifactLocation"]["uri"]);
        Assert.Equal("""{"startLine":2,"startColumn":11,"endLine":2,"endColumn":13}""", place["region"].ToJsonString());
    }
}
