using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Tests.Verdicts;

public sealed class DiagnosticCodeTests(SharedWorkspaces workspaces) : IClassFixture<SharedWorkspaces>
{
    private static readonly DiagnosticCode[] Codes = [.. AllCodes.Groups.SelectMany(group => group.Codes)];

    public static TheoryData<string> Runnable => [.. Codes.Where(code => !code.IsExampleProse).Select(code => code.Id).Distinct()];

    [SkippableTheory]
    [MemberData(nameof(Runnable))]
    public async Task The_example_reports_its_code(string id)
    {
        DiagnosticCode code = Codes.First(candidate => candidate.Id == id);
        Snapshot snapshot =
            await workspaces.CheckAsync(new Dictionary<string, string> { [code.FileName] = code.Example }, code.Dialect, code.Release);
        Assert.True(
            snapshot.Diagnostics.Any(diagnostic => diagnostic.Code == id),
            $"{id} is not among:\n{string.Join('\n', snapshot.Diagnostics)}");
    }

    [Fact]
    public void Ids_are_unique_and_in_one_style()
    {
        Assert.Empty(Codes.CountBy(code => code.Id).Where(count => count.Value > 1).Select(count => count.Key));
        Assert.All(Codes, code => Assert.Matches("^[a-z]+(-[a-z0-9]+)*$", code.Id));
    }

    [Fact]
    public void Every_group_is_listed()
    {
        IEnumerable<CodeGroup> declared = typeof(AllCodes).Assembly.GetTypes().Select(type => type.GetField("Group"))
            .Where(field => field?.FieldType == typeof(CodeGroup)).Select(field => (CodeGroup)field.GetValue(null));
        Assert.Empty(declared.Except(AllCodes.Groups).Select(group => group.Title));
    }
}
