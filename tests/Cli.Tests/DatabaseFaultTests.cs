using System.Diagnostics;

namespace Tame.Cli.Tests;

/// <summary>The database never misleads and never loses a finished build.</summary>
public sealed class DatabaseFaultTests : IDisposable
{
    private const int Files = 300;
    private const string Database = ".tame/types.db";

    private readonly ScratchFolder folder = new();

    public DatabaseFaultTests()
    {
        string methods = string.Concat(Enumerable.Range(0, 30).Select(number => $"void m{number}(String text) {{ }} "));
        for (int i = 1; i < Files; i++)
            folder.Write($"src/C{i}.java", $"class C{i} {{ byte b = Root.K + {i % 2 * 100}; {methods}}}");
        SetConstant(0);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_kill_at_any_moment_leaves_the_last_finished_build_or_the_new_one()
    {
        const int Rounds = 10;
        var clock = Stopwatch.StartNew();
        string[] expected = [folder.Check("--db", "timing.db").Diagnostics, ""];
        TimeSpan whole = clock.Elapsed;
        SetConstant(100);
        expected[1] = folder.Check("--no-db").Diagnostics;
        Assert.NotEqual(expected[0], expected[1]);
        for (int round = 0; round < Rounds; round++)
        {
            SetConstant(round % 2 * 100);
            Process victim = folder.StartCheck();
            victim.WaitForExit(whole * (round + 2) / Rounds);
            victim.Kill();
            victim.Finish();
            Outcome next = folder.Check();
            Assert.Equal(expected[round % 2], next.Diagnostics);
            Assert.Contains(next.FilesChecked, (int[])[0, Files]);
            Assert.DoesNotContain("damaged", next.Errors);
        }
        Assert.Equal(0, folder.Tame("db", "verify").ExitCode);
    }

    [SkippableFact]
    public void A_full_disk_gets_the_right_answer_and_keeps_the_last_build()
    {
        string shell = Executable.Require("sh");
        folder.Check();
        SetConstant(100);
        // Past a limit on the size of files, writes fail as on a full disk. The JIT's own mappings must not count against it.
        string[] limited =
            [shell, "-c", "trap '' XFSZ; ulimit -f 128; exec \"$@\"", "sh", .. Executable.Command, "check", "src", "--format", "json"];
        Outcome full = folder.Start(limited, ("DOTNET_EnableWriteXorExecute", "0")).Finish();
        Assert.Contains("checking without storing", full.Errors);
        Assert.Equal((1, folder.Check("--no-db").Diagnostics), (full.ExitCode, full.Diagnostics));
        SetConstant(0);
        Assert.Equal(0, folder.Check().FilesChecked);
    }

    [Fact]
    public void Several_processes_at_once_agree_and_do_the_work_once_per_option_set()
    {
        Process[] running = [.. Enumerable.Range(0, 6).Select(i => folder.StartCheck("-source", i % 2 == 0 ? "11" : "17"))];
        Outcome[] outcomes = [.. running.Select(Executable.Finish)];
        Assert.All(outcomes, outcome => Assert.Equal((0, "[]"), (outcome.ExitCode, outcome.Diagnostics)));
        Assert.Equal(2 * Files, outcomes.Sum(outcome => outcome.FilesChecked));
        Assert.Equal(0, folder.Tame("db", "verify").ExitCode);
    }

    [SkippableFact]
    public async Task A_reader_keeps_its_view_during_a_write_and_does_not_block_it()
    {
        string client = Executable.Require("sqlite3");
        folder.Check();
        Process reader = folder.Start([client, Database]);
        await reader.StandardInput.WriteLineAsync("BEGIN; SELECT count(*) FROM diagnostics;");
        Assert.Equal("0", await reader.NextLineAsync());
        SetConstant(100);
        Assert.DoesNotContain("without storing", folder.Check().Errors);
        await reader.StandardInput.WriteLineAsync("SELECT count(*) FROM diagnostics; COMMIT; SELECT count(*) FROM diagnostics;");
        Assert.Equal($"0\n{Files / 2}\n", reader.Finish().Output);
    }

    [Theory]
    [InlineData("truncated")]
    [InlineData("overwritten")]
    public void A_damaged_database_is_set_aside_and_rebuilt(string damage)
    {
        folder.Check();
        byte[] bytes = File.ReadAllBytes(folder[Database]);
        if (damage == "truncated")
            bytes = bytes[..(bytes.Length / 3)];
        else
            new Random(1).NextBytes(bytes.AsSpan(16384));
        folder.Write(Database, bytes);
        Assert.Equal(1, folder.Tame("db", "verify").ExitCode);
        Outcome outcome = folder.Check();
        Assert.Equal((0, Files), (outcome.ExitCode, outcome.FilesChecked));
        Assert.Contains("is damaged", outcome.Errors);
        Assert.Equal(bytes, File.ReadAllBytes(folder[Database + ".damaged"]));
        Assert.Equal(0, folder.Check().FilesChecked);
    }

    [SkippableTheory]
    [InlineData("text", "not a Tame database")]
    [InlineData("one byte", "not a Tame database")]
    [InlineData("CREATE TABLE mine (x)", "not a Tame database")]
    [InlineData("PRAGMA application_id = 1415671141; PRAGMA user_version = 2; PRAGMA journal_mode = WAL", "format 2")]
    public void A_file_that_is_not_ours_or_is_newer_is_left_untouched(string content, string message)
    {
        if (char.IsUpper(content[0]))
            folder.Sql(content, "other.db");
        else
            folder.Write("other.db", content == "text" ? new string('x', 5000) : "x");
        byte[] before = File.ReadAllBytes(folder["other.db"]);
        foreach (Outcome outcome in (Outcome[])[folder.Check("--db", "other.db"), folder.Tame("db", "compact", "--db", "other.db")])
        {
            Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
            Assert.Contains(message, outcome.Errors);
        }
        Assert.Equal(before, File.ReadAllBytes(folder["other.db"]));
        Assert.Single(Directory.GetFiles(folder.Root));
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_read_only_folder_gets_a_check_without_storing(bool hasDatabase)
    {
        string chmod = Executable.Require("chmod");
        // Root heeds permissions only once it has given up the right to ignore them.
        string[] unprivileged = Environment.IsPrivilegedProcess
            ? [Executable.Require("setpriv"), "--bounding-set=-dac_override", "--inh-caps=-all"]
            : [];
        if (hasDatabase)
            folder.Check();
        SetConstant(100);
        folder.Start([chmod, "-R", "a-w", "."]).Finish();
        Outcome outcome = folder.Start([.. unprivileged, .. Executable.Command, "check", "src", "--format", "json"]).Finish();
        folder.Start([chmod, "-R", "u+w", "."]).Finish();
        Assert.Contains("checking without storing", outcome.Errors);
        Assert.Equal((1, Files / 2), (outcome.ExitCode, outcome.Json["diagnostics"].AsArray().Count));
    }

    private void SetConstant(int value) => folder.Write("src/Root.java", $"class Root {{ static final int K = {value}; }}");
}
