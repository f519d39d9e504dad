using System.Globalization;

namespace Tame.Frontend.Tests.Incrementality;

public sealed class WarmEqualsColdTests
{
    private const int Steps = 40;

    /// <summary>TAME_TEST_SEEDS runs more sequences than the one per dialect and number of jobs.</summary>
    public static IEnumerable<object[]> Cases =>
        from dialect in WorkspaceOptions.Dialects.Index()
        from jobs in (int[])[1, 2, 8]
        from round in Enumerable.Range(
            0, int.Parse(Environment.GetEnvironmentVariable("TAME_TEST_SEEDS") ?? "1", CultureInfo.InvariantCulture))
        select new object[] { dialect.Item, jobs, (round * 100) + (dialect.Index * 10) + jobs };

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task After_any_edits_the_stored_and_the_live_report_are_the_cold_one(string dialect, int jobs, int seed)
    {
        using var scratch = new ScratchFolder();
        var project = new RandomProject(seed);
        WorkspaceOptions stored = scratch.Stored() with { Dialect = dialect, Jobs = jobs };
        using var live = Workspace.Open(stored with { Sources = [], Database = null });
        using var cold = Workspace.Open(stored with { Database = null, TrackDependencies = false, Jobs = 1 });
        string[] touched = [.. project.Paths];
        int reused = 0;
        for (int step = 0; step < Steps; step++, touched = [.. Enumerable.Range(0, step % 4 == 0 ? 3 : 1).Select(_ => project.Edit())])
        {
            foreach (string path in touched)
                Publish(path, project.TextOf(path));
            cold.Refresh();
            Snapshot expected = await cold.CheckAsync();
            Snapshot fromDatabase = await Checks.OnceAsync(stored), fromMemory = await live.CheckAsync();
            string state = $"step {step}, after {string.Join(", ", touched)}:\n{string.Join('\n', project.Paths.Select(project.TextOf))}";
            Assert.True(expected.Outcome != CheckOutcome.Fault, $"{string.Join('\n', expected.Diagnostics)}\n{state}");
            foreach (Snapshot warm in (Snapshot[])[fromDatabase, fromMemory])
            {
                IEnumerable<Diagnostic> stale = warm.Diagnostics.Except(expected.Diagnostics);
                IEnumerable<Diagnostic> missing = expected.Diagnostics.Except(warm.Diagnostics);
                Assert.True(
                    warm.Diagnostics.SequenceEqual(expected.Diagnostics),
                    $"stale: {string.Join('\n', stale)}\nmissing: {string.Join('\n', missing)}\n{state}");
            }
            Assert.Equal(fromDatabase.Statistics, fromMemory.Statistics);
            reused += fromMemory.Statistics.Files - fromMemory.Statistics.FilesChecked;
        }
        Assert.InRange(reused, Steps, int.MaxValue);
        Assert.Empty(TypeDatabase.Verify(scratch["types.db"]));

        void Publish(string path, string? text)
        {
            live.SetText(path, text);
            if (text is not null)
                scratch.Write(path, text);
            else if (File.Exists(scratch[path]))
                File.Delete(scratch[path]);
        }
    }
}
