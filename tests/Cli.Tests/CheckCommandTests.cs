using System.Diagnostics;
using System.Text;

namespace Tame.Cli.Tests;

public sealed class CheckCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_example_is_clean_with_no_JDK_and_says_that_there_is_none()
    {
        string[] command = [.. Executable.Command, "check", Checkout.PathOf("examples/inventory")];
        foreach (string reuse in (string[])["(8 checked, 0 reused)", "(0 checked, 8 reused)"])
        {
            Outcome outcome = folder.Start(command, ("JAVA_HOME", ""), ("PATH", "")).Finish();
            Assert.Equal((0, ""), (outcome.ExitCode, outcome.Output));
            Assert.Contains("no JDK found", outcome.Errors);
            Assert.Contains(reuse, outcome.Errors);
        }
    }

    [SkippableFact]
    public void The_example_is_clean_against_a_JDK()
    {
        Outcome outcome = folder.Tame("check", Checkout.PathOf("examples/inventory"), "--jdk", InstalledJdk.Require().Home, "--no-db");
        Assert.Equal(new Outcome(0, "", "No errors in 8 files (8 checked, 0 reused).\n"), outcome);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void Text_underlines_the_span_and_never_prints_a_control_character()
    {
        folder.Write("src/A.java", "class A {\n\t/* \e[2J \u6f22 */ Absent field;\n}");
        Outcome outcome = folder.Tame("check", "src");
        string[] lines = outcome.Output.Split('\n');
        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches(@"^src/A\.java:2:15: error: .*Absent.* \[[a-z-]+\]$", lines[0]);
        Assert.Equal("    2 |     /* \\u001b[2J \u6f22 */ Absent field;", lines[1]);
        Assert.Equal("      |                        ^^^^^^", lines[2]);
        Assert.DoesNotContain('\e', outcome.Output + outcome.Errors);
    }

    [Fact]
    public void Json_has_the_documented_shape_and_is_the_same_warm_cold_and_for_any_jobs()
    {
        folder.Write("src/caf\u00e9 b/B.java", "class B { int f() { return \"\"; } }");
        folder.Write(
            "src/A.java", "class A { Iterable<? extends Number> f(java.util.List<Integer> x) { return x; }\n int g() { return null; } }");
        Outcome cold = folder.Check("--no-db", "--jobs", "1");
        Assert.Matches(
            """^{"diagnostics":\[{"path":"src/A.java","line":2,"column":19,"endLine":2,"endColumn":23""" +
            ""","severity":"error","code":"incompatible-types","message":".*"},""" +
            """{"path":"src/caf\u00e9 b/B.java".*}\],"stats":{"files":2,"filesChecked":2,"relationsComputed":1,"relationsReused":0}}\n$""",
            cold.Output);
        Assert.Equal(cold.Output, folder.Check("--jobs", "8").Output);
        Outcome warm = folder.Check();
        Assert.Equal((1, 0, cold.Diagnostics), (warm.ExitCode, warm.FilesChecked, warm.Diagnostics));
        Assert.Equal("*\n", File.ReadAllText(folder[".tame/.gitignore"]));
    }

    [Fact]
    public void An_argument_file_written_for_javac_works()
    {
        folder.Write("my src/A.java", Encoding.Latin1.GetBytes("class A { char c = '\u00e9'; }"));
        folder.Write("args", "# made by a build\n-d out -g -parameters -Xlint:all -proc:none -Akey=value\n" +
            "-encoding Cp1252 -source 1.8 -target 8\n\"my src/\\\n   A.java\"");
        Outcome outcome = folder.Tame("check", "@args", "--format=json");
        Assert.Equal((0, 1), (outcome.ExitCode, outcome.FilesChecked));
    }

    [Fact]
    public void A_repeated_option_keeps_its_last_value_and_a_class_path_may_be_empty()
    {
        folder.Write("src/A.java", "record A() { }");
        folder.Write("args", "-source 17 -encoding Cp1252 -cp ''");
        Assert.Equal(0, folder.Tame("check", "-source", "11", "-encoding", "UTF-8", "@args", "src").ExitCode);
        Assert.Equal(1, folder.Tame("check", "@args", "-source", "11", "src").ExitCode);
    }

    [SkippableFact]
    public void Module_options_have_their_javac_meaning()
    {
        string[] jdk = ["--jdk", InstalledJdk.Require().Home, "--no-db"];
        folder.Write("src/module-info.java", "module app { }");
        folder.Write("src/p/A.java", "package p; class A { sun.nio.ch.DirectBuffer buffer; java.sql.Date date; }");
        Assert.Equal(2, folder.Check(jdk).Json["diagnostics"].AsArray().Count);
        string[] opened = ["--add-exports", "java.base/sun.nio.ch=app", "--add-modules", "java.sql", "--add-reads=app=java.sql"];
        Assert.Equal("[]", folder.Check([.. jdk, .. opened]).Diagnostics);
        folder.Write("patch/java/util/Extra.java", "package java.util; class Extra { RegularEnumSet<?> set; }");
        Assert.Equal(1, folder.Tame(["check", "patch", .. jdk]).ExitCode);
        Assert.Equal(0, folder.Tame(["check", "patch", .. jdk, "--patch-module", "java.base=patch"]).ExitCode);
    }

    [Theory]
    [InlineData("check src --dialct java", "Did you mean '--dialect'?")]
    [InlineData("check src --dialect jaav", "Did you mean 'java'?")]
    [InlineData("check src --classpath x", "Did you mean '-classpath'?")]
    [InlineData("chekc src", "Did you mean 'check'?")]
    [InlineData("check", "tame check --help")]
    [InlineData("check src --jobs many", "--jobs takes a whole number")]
    [InlineData("check src --release 99", "Java 8 to 25")]
    [InlineData("check src --jdk src", "is not a JDK")]
    [InlineData("check src -encoding morse", "no encoding 'morse'")]
    [InlineData("check @absent", "cannot read the argument file")]
    [InlineData("check @src", "it is a folder")]
    [InlineData("check src --jdk ", "--jdk is empty")]
    [InlineData("check ", "PATH is empty")]
    [InlineData("index --db ", "--db is empty")]
    [InlineData("check src --limit-modules java.base", "--limit-modules is not supported")]
    [InlineData("check src -Xbootclasspath/p:a.jar", "-Xbootclasspath/p is not supported")]
    [InlineData("check src --system none", "--system none is not supported")]
    [InlineData("why src/A.java", "there is no database")]
    public void Misuse_gets_one_line_and_exit_code_2(string arguments, string hint)
    {
        folder.Write("src/A.java", "class A { }");
        Outcome outcome = folder.Tame(arguments.Split(' '));
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(hint, Assert.Single(outcome.Errors.TrimEnd().Split('\n')));
    }

    [Fact]
    public void Unreadable_input_is_reported_every_time_and_the_rest_is_checked()
    {
        folder.Write("src/A.java", "class A extends Absent { }");
        folder.Write("broken.jar", "not a zip file");
        Outcome missing = folder.Check("typo");
        Assert.Equal((2, 2), (missing.ExitCode, missing.Json["diagnostics"].AsArray().Count));
        foreach (int filesChecked in (int[])[1, 0])
        {
            Outcome outcome = folder.Check("-cp", "broken.jar");
            Assert.Equal((2, filesChecked), (outcome.ExitCode, outcome.FilesChecked));
            Assert.Contains("broken.jar", outcome.Errors);
        }
    }

    [Fact]
    public void Why_names_the_edit_and_the_fact()
    {
        folder.Write("src/A.java", "class A { static void f() { } }");
        folder.Write("src/B.java", "class B { { A.f(); } }");
        folder.Check();
        folder.Write("src/A.java", "class A { static void f(int... x) { } }");
        folder.Check();
        Assert.Equal(
            "./src/B.java was last checked because src/A.java was edited, which changed the members named f of A.\n",
            folder.Tame("why", "./src/B.java").Output);
    }

    [SkippableFact]
    public async Task Watch_reports_each_change_until_it_is_interrupted()
    {
        string shell = Executable.Require("sh");
        folder.Write("src/A.java", "class A { }");
        folder.Write("src/B.java", "class B { A a; }");
        Process watcher = folder.StartCheck("--watch");
        try
        {
            Assert.Contains("\"files\":2,\"filesChecked\":2", await watcher.NextLineAsync());
            File.Delete(folder["src/A.java"]);
            Assert.Matches("src/B.java.*\"files\":1,\"filesChecked\":1", await watcher.NextLineAsync());
        }
        finally
        {
            // A shell starts background jobs with SIGINT ignored, and the same handler serves SIGTERM.
            folder.Start([shell, "-c", $"kill -TERM {watcher.Id}"]).Finish();
        }
        Assert.Equal(130, watcher.Finish().ExitCode);
        Assert.Equal(0, folder.Check().FilesChecked);
    }
}
