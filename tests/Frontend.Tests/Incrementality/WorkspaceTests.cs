namespace Tame.Frontend.Tests.Incrementality;

public sealed class WorkspaceTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public WorkspaceTests()
    {
        scratch.Write("src/A.java", "class A { }");
        scratch.Write("src/B.java", "class B extends A { }");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Unsaved_text_overlays_the_disk_and_leaves_earlier_snapshots_alone()
    {
        using var workspace = Workspace.Open(scratch.Stored() with { Database = null });
        Snapshot first = await workspace.CheckAsync();
        workspace.SetText(scratch["src/A.java"], "final class A { }");
        Assert.Equal("src/B.java", Assert.Single((await workspace.CheckAsync()).Diagnostics).Path);
        Assert.Empty(first.Diagnostics);
        workspace.SetText("src/A.java", null);
        Assert.Empty((await workspace.CheckAsync()).Diagnostics);
        Assert.Equal(["src"], Directory.GetFileSystemEntries(scratch.Root).Select(Path.GetFileName));
    }

    [Fact]
    public async Task The_disk_is_looked_at_again_on_request()
    {
        using var workspace = Workspace.Open(scratch.Stored());
        await workspace.CheckAsync();
        File.Delete(scratch["src/A.java"]);
        Assert.Empty((await workspace.CheckAsync()).CheckedFiles);
        workspace.Refresh();
        Assert.Equal(CheckOutcome.Errors, (await workspace.CheckAsync()).Outcome);
    }

    [Fact]
    public async Task A_file_that_changes_between_its_hashing_and_its_use_restarts_the_build()
    {
        await Checks.OnceAsync(scratch.Stored());
        using var workspace = Workspace.Open(scratch.Stored());
        await workspace.CheckAsync();
        scratch.Write("src/A.java", "final class A { }");
        workspace.SetText("src/B.java", "class B extends A { int x; }");
        Snapshot snapshot = await workspace.CheckAsync();
        Assert.Equal(["src/A.java", "src/B.java"], snapshot.CheckedFiles);
        Assert.Equal(CheckOutcome.Errors, snapshot.Outcome);
    }

    [Fact]
    public async Task A_cancelled_check_stores_nothing_and_loses_no_edit()
    {
        using var workspace = Workspace.Open(scratch.Stored());
        await workspace.CheckAsync();
        using var stop = new CancellationTokenSource();
        workspace.SetText("src/A.java", "final class A { }");
        Task<Snapshot> cancelled = workspace.CheckAsync(new Progress(_ => stop.Cancel()), stop.Token);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cancelled);
        Assert.True(cancelled.IsCanceled);
        Assert.Empty((await Checks.OnceAsync(scratch.Stored())).CheckedFiles);
        var reports = new List<CheckProgress>();
        Assert.Single((await workspace.CheckAsync(new Progress(reports.Add), default)).Diagnostics);
        Assert.Equal([new(1, 2), new(2, 2)], reports);
    }

    [Fact]
    public async Task Two_live_workspaces_share_a_database_without_misleading_each_other()
    {
        using Workspace one = Workspace.Open(scratch.Stored()), other = Workspace.Open(scratch.Stored());
        await one.CheckAsync();
        other.SetText("src/A.java", "final class A { }");
        for (int round = 0; round < 3; round++)
        {
            Snapshot[] both = await Task.WhenAll(one.CheckAsync(), other.CheckAsync());
            Assert.Equal([CheckOutcome.Clean, CheckOutcome.Errors], both.Select(snapshot => snapshot.Outcome));
        }
    }

    [Fact]
    public async Task A_file_that_cannot_be_read_is_reported_and_tried_again()
    {
        using (FileStream huge = File.Create(scratch["src/Huge.java"]))
            huge.SetLength(65 << 20);
        WorkspaceOptions options = scratch.Stored() with { Sources = ["src", "absent"] };
        await Checks.OnceAsync(options);
        Snapshot again = await Checks.OnceAsync(options);
        Assert.Equal(CheckOutcome.UnreadableInput, again.Outcome);
        Assert.Equal(["absent", "src/Huge.java"], again.Diagnostics.Select(diagnostic => diagnostic.Path));
        Assert.Equal(["src/Huge.java"], again.CheckedFiles);
    }

    [SkippableFact]
    public async Task Links_are_followed_and_each_file_is_taken_once()
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs symbolic links.");
        scratch.Write("outside/C.java", "class C extends B { }");
        scratch.Write("src/.hidden/A.java", "not Java");
        Directory.CreateSymbolicLink(scratch["src/loop"], ".");
        Directory.CreateSymbolicLink(scratch["src/more"], "../outside");
        Directory.CreateSymbolicLink(scratch["outside/back"], "../src");
        File.CreateSymbolicLink(scratch["src/Alias.java"], "B.java");
        Snapshot snapshot = await Checks.OnceAsync(scratch.Stored() with { Sources = ["src", "src/A.java"] });
        Assert.Equal(["src/A.java", "src/B.java", "src/more/C.java"], snapshot.CheckedFiles);
        File.CreateSymbolicLink(scratch["src/Self.java"], "Self.java");
        Assert.Equal("unreadable-input", Assert.Single((await Checks.OnceAsync(scratch.Stored())).Diagnostics).Code);
    }

    [Fact]
    public async Task A_long_line_is_excerpted_around_the_span()
    {
        scratch.Write("src/A.java", $"class A {{ /*{new string('\u00e9', 5000)}*/ Absent field; }}");
        Diagnostic diagnostic = Assert.Single((await Checks.OnceAsync(scratch.Stored())).Diagnostics);
        Assert.Equal((1, 5016, 1, 5022), (diagnostic.Line, diagnostic.Column, diagnostic.EndLine, diagnostic.EndColumn));
        Assert.StartsWith("Absent field", diagnostic.Excerpt[(diagnostic.Column - diagnostic.ExcerptColumn)..]);
    }

    [Fact]
    public void Invalid_options_are_refused_at_once()
    {
        WorkspaceOptions[] invalid =
        [
            new() { Dialect = "kotlin" }, new() { Encoding = "morse" }, new() { Jobs = 0 }, new() { Release = 7 },
            new() { Release = 11, SourceVersion = 11 },
            new() { AddExports = ["java.base"] }, new() { AddReads = ["a="] }, new() { PatchModules = ["=x"] },
            new() { Jdk = scratch.Root },
        ];
        Assert.All(invalid, options => Assert.Throws<WorkspaceException>(() => Workspace.Open(options)));
    }

    private sealed class Progress(Action<CheckProgress> report) : IProgress<CheckProgress>
    {
        public void Report(CheckProgress value) => report(value);
    }
}
