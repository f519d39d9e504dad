namespace Tame.Frontend.Tests.Verdicts;

public sealed class FixtureTests(SharedWorkspaces workspaces) : IClassFixture<SharedWorkspaces>
{
    public static IEnumerable<object[]> Cases =>
        Fixture.Names.SelectMany(name => new Fixture(name).Dialects.Select(dialect => new object[] { name, dialect }));

    [SkippableTheory]
    [MemberData(nameof(Cases))]
    public async Task The_marked_lines_are_the_error_lines(string name, string dialect)
    {
        var fixture = new Fixture(name);
        if (fixture.OldestJdk is { } version)
            InstalledJdk.Require(version);
        Snapshot snapshot = await workspaces.CheckAsync(fixture.Files, dialect, fixture.Release, fixture.EnablesPreview);
        ILookup<Severity, string> found = snapshot.Diagnostics.ToLookup(diagnostic => diagnostic.Severity, LineOf);
        HashSet<string> allowed = [.. fixture.Marked("error", dialect), .. fixture.Marked("either", dialect)];
        string[] wrong =
        [
            .. fixture.Marked("error", dialect).Except(found[Severity.Error]).Select(line => $"{line}: missed error"),
            .. fixture.Marked("warning", dialect).Except(found[Severity.Warning]).Select(line => $"{line}: missed warning"),
            .. snapshot.Diagnostics
                .Where(diagnostic => diagnostic.Severity == Severity.Error)
                .Where(diagnostic => snapshot.Outcome == CheckOutcome.Fault || !allowed.Contains(LineOf(diagnostic)))
                .Select(diagnostic => diagnostic.ToString()),
        ];
        Assert.True(wrong.Length == 0, $"{name} [{dialect}]\n{string.Join('\n', wrong)}");
    }

    private static string LineOf(Diagnostic diagnostic) => $"{diagnostic.Path}:{diagnostic.Line}";
}
