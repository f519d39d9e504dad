using Microsoft.Data.Sqlite;

namespace Tame.Frontend.Tests.Incrementality;

public sealed class StoredResultTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public StoredResultTests()
    {
        scratch.Write("src/A.java", "class A { static final int K = 1; }");
        scratch.Write("src/B.java", "class B extends A { static final int L = K + 1; }");
        scratch.Write("src/C.java", "class C { static final byte M = B.L; }");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_file_rewritten_with_the_same_size_and_time_right_after_a_build_is_seen()
    {
        await CheckAsync();
        DateTime time = File.GetLastWriteTimeUtc(scratch["src/B.java"]);
        scratch.Write("src/B.java", "class B extends Z { static final int L = K + 1; }");
        File.SetLastWriteTimeUtc(scratch["src/B.java"], time);
        Assert.Contains((await CheckAsync()).Diagnostics, diagnostic => diagnostic.Path == "src/B.java");
    }

    [SkippableFact]
    public async Task So_is_one_whose_time_stamp_was_old_enough_to_trust()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Needs the status change time, which Tame reads on Linux.");
        var old = new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        File.SetLastWriteTimeUtc(scratch["src/B.java"], old);
        await Task.Delay(2100);
        await CheckAsync();
        scratch.Write("src/B.java", "class B extends Z { static final int L = K + 1; }");
        File.SetLastWriteTimeUtc(scratch["src/B.java"], old);
        await Task.Delay(2100);
        Assert.Contains((await CheckAsync()).Diagnostics, diagnostic => diagnostic.Path == "src/B.java");
    }

    [Fact]
    public async Task A_touched_file_is_not_rechecked()
    {
        await CheckAsync();
        File.SetLastWriteTimeUtc(scratch["src/A.java"], DateTime.UtcNow.AddDays(-1));
        Assert.Empty((await CheckAsync()).CheckedFiles);
    }

    [Fact]
    public async Task Dialects_and_options_neither_share_nor_evict_results()
    {
        scratch.Write("src/R.java", "record R() { } // \u00e9");
        WorkspaceOptions basic = scratch.Stored();
        WorkspaceOptions[] sets =
        [
            .. WorkspaceOptions.Dialects.Select(dialect => basic with { Dialect = dialect }),
            basic with { SourceVersion = 11 }, basic with { Encoding = "US-ASCII" }, basic with { EnablePreview = true },
            basic with { AddExports = ["java.base/sun.nio.ch=ALL-UNNAMED"] }, basic with { ClassPath = ["src"] },
        ];
        foreach (int expected in (int[])[4, 0])
        {
            foreach (WorkspaceOptions options in sets)
            {
                Snapshot warm = await Checks.OnceAsync(options);
                Assert.Equal(expected, warm.CheckedFiles.Count);
                Assert.Equal((await Checks.OnceAsync(options with { Database = null })).Diagnostics, warm.Diagnostics);
            }
        }
    }

    [SkippableFact]
    public async Task Another_release_of_the_JDK_has_results_of_its_own()
    {
        WorkspaceOptions options = scratch.Stored() with { Jdk = InstalledJdk.Require().Home };
        scratch.Write("src/H.java", "class H { java.util.HexFormat format; }");
        Assert.Equal(CheckOutcome.Clean, (await Checks.OnceAsync(options)).Outcome);
        Assert.Equal("src/H.java", Assert.Single((await Checks.OnceAsync(options with { Release = 11 })).Diagnostics).Path);
        Assert.Empty((await Checks.OnceAsync(options)).CheckedFiles);
    }

    [SkippableFact]
    public async Task A_JDK_replaced_in_place_rechecks_the_readers_of_what_changed()
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs symbolic links.");
        string home = InstalledJdk.Require().Home;
        WorkspaceOptions options = scratch.Stored() with { Jdk = "jdk" };
        scratch.Write("src/S.java", "class S { java.sql.Date date; }");
        Directory.CreateSymbolicLink(scratch["jdk"], home);
        Assert.Equal(CheckOutcome.Clean, (await Checks.OnceAsync(options)).Outcome);
        Directory.Delete(scratch["jdk"]);
        InstalledJdk.Require().Run("jlink", "--add-modules", "java.base", "--output", scratch["jdk"]);
        Snapshot warm = await Checks.OnceAsync(options);
        Assert.Equal("src/S.java", Assert.Single(warm.Diagnostics).Path);
        Assert.Contains("a library changed", TypeDatabase.WhyChecked(scratch["types.db"], "src/S.java"));
    }

    [Fact]
    public async Task A_moved_checkout_stays_warm()
    {
        await CheckAsync();
        using var elsewhere = new ScratchFolder();
        foreach (string file in Directory.GetFiles(scratch.Root, "*", SearchOption.AllDirectories))
            elsewhere.Write(Path.GetRelativePath(scratch.Root, file), File.ReadAllBytes(file));
        Assert.Equal(new CheckStatistics(3, 0, 0, 0), (await Checks.OnceAsync(elsewhere.Stored())).Statistics);
    }

    [Fact]
    public async Task The_cause_of_a_recheck_names_the_edit_and_the_fact()
    {
        await CheckAsync();
        scratch.Write("src/A.java", "class A { static final int K = 2; }");
        await CheckAsync();
        Assert.Equal("it was edited", TypeDatabase.WhyChecked(scratch["types.db"], "src/A.java"));
        Assert.Equal("src/A.java was edited, which changed the value of B.L", TypeDatabase.WhyChecked(scratch["types.db"], "src/C.java"));
        Assert.Null(TypeDatabase.WhyChecked(scratch["types.db"], "src/Z.java"));
    }

    [Fact]
    public async Task A_new_engine_recomputes_results_and_keeps_what_was_indexed()
    {
        await CheckAsync();
        Sql("UPDATE tame_configurations SET engine = 'older'; " +
            "UPDATE tame_classes SET configuration = 0, name = 'Indexed' WHERE name = 'A'");
        Assert.Equal(3, (await CheckAsync()).CheckedFiles.Count);
        Assert.Equal("A,B,C,Indexed", Sql("SELECT group_concat(name) FROM (SELECT name FROM classes ORDER BY name)"));
        Assert.Equal(1, TypeDatabase.Inspect(scratch["types.db"]).Configurations);
    }

    [Fact]
    public async Task After_a_thousand_edits_the_database_is_within_twice_a_fresh_one()
    {
        using (var workspace = Workspace.Open(scratch.Stored()))
        {
            for (int i = 0; i <= 1000; i++)
            {
                workspace.SetText($"src/p{i - 1}/N{i - 1}.java", null);
                string method = $"Iterable<? extends N{i}> f{i}(java.util.List<N{i}> x) {{ return x; }}";
                workspace.SetText($"src/p{i}/N{i}.java", $"package p{i}; class N{i} {{ class M{i} {{ }} {method} }}");
                Assert.Equal(CheckOutcome.Clean, (await workspace.CheckAsync()).Outcome);
            }
        }
        await Checks.OnceAsync(scratch.Stored() with { Database = "fresh.db" });
        Assert.InRange(new FileInfo(scratch["types.db"]).Length, 0, 2 * new FileInfo(scratch["fresh.db"]).Length);
        Assert.Equal(5, TypeDatabase.Inspect(scratch["types.db"]).Classes);
    }

    [Fact]
    public async Task A_damaged_value_anywhere_is_found_and_never_believed()
    {
        var random = new Random(1);
        (string Table, string Column)[] blobs =
        [
            ("tame_files", "state"), ("tame_results", "reads"), ("tame_results", "relations"), ("tame_subjects", "facts"),
            ("tame_configurations", "libraries"),
        ];
        foreach ((int round, (string table, string column)) in blobs.Concat(blobs).Index())
        {
            await CheckAsync();
            string spliced = $"substr({column}, 1, {random.Next(4)}) || x'{random.Next(256):x2}' || substr({column}, {random.Next(1, 5)})";
            Sql($"UPDATE {table} SET {column} = CAST({spliced} || x'01' AS BLOB)");
            Assert.NotEmpty(TypeDatabase.Verify(scratch["types.db"]));
            scratch.Write("src/A.java", $"class A {{ static final int K = {(round % 2 * 200) + 2}; }}");
            Snapshot warm = await CheckAsync();
            Assert.Contains(warm.Notices, notice => notice.Contains("is damaged"));
            Assert.Equal((await Checks.OnceAsync(scratch.Stored() with { Database = null })).Diagnostics, warm.Diagnostics);
        }
    }

    private Task<Snapshot> CheckAsync() => Checks.OnceAsync(scratch.Stored());

    private object Sql(string script)
    {
        using var connection = new SqliteConnection($"Data Source={scratch["types.db"]};Pooling=False");
        connection.Open();
        using var command = new SqliteCommand(script, connection);
        return command.ExecuteScalar();
    }
}
