using System.Globalization;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Dialects;
using Tame.Frontend.Tests.Verdicts;

namespace Tame.Frontend.Tests.Robustness;

/// <summary>
/// For a longer search, <c>TAME_DAMAGE_SEEDS</c> sets the number of programs per dialect, and <c>TAME_DAMAGE_SOURCES</c> names a
/// folder of Java files to damage in place of the fixtures.
/// </summary>
public sealed class DamagedProgramTests(SharedWorkspaces workspaces) : IClassFixture<SharedWorkspaces>
{
    private static readonly int Seeds =
        int.Parse(Environment.GetEnvironmentVariable("TAME_DAMAGE_SEEDS") ?? "400", CultureInfo.InvariantCulture);

    public static TheoryData<string> Dialects => [.. Dialect.All.Select(dialect => dialect.Name)];

    [SkippableTheory]
    [MemberData(nameof(Dialects))]
    public async Task No_damage_makes_the_checker_fail_or_hang(string dialect)
    {
        Dictionary<string, string>[] programs = Programs(dialect);
        List<string> faults = [];
        int parsed = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed + (dialect.Sum(letter => letter) << 20));
            Dictionary<string, string> files = new(programs[random.Next(programs.Length)]);
            string victim = files.Keys.Order(StringComparer.Ordinal).ElementAt(random.Next(files.Count));
            files[victim] = TokenDamage.Apply(files[victim], random);
            try
            {
                Snapshot snapshot = await workspaces.CheckAsync(files, dialect, null);
                parsed += snapshot.Diagnostics.Any(found => SyntaxCodes.Group.Codes.Any(code => code.Id == found.Code)) ? 0 : 1;
                if (snapshot.Diagnostics.FirstOrDefault(found => found.Code == BuildCodes.InternalError.Id) is { } fault)
                    faults.Add($"{Keep(files, dialect, seed)}: {fault.Message.ReplaceLineEndings(" ")}");
            }
            catch (TimeoutException)
            {
                faults.Add($"{Keep(files, dialect, seed)}: the check did not end");
            }
        }
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(parsed > Seeds / 4, $"Only {parsed} of {Seeds} programs reached the checker.");
    }

    private static Dictionary<string, string>[] Programs(string dialect) =>
        Environment.GetEnvironmentVariable("TAME_DAMAGE_SOURCES") is { } folder
            ? [.. Directory.GetFiles(folder, "*.java", SearchOption.AllDirectories).Order(StringComparer.Ordinal).Select(Alone)]
            : [.. Fixture.Names.Select(name => new Fixture(name))
                .SelectMany(fixture => Enumerable.Repeat(fixture.Files, Weight(fixture, dialect)))];

    // Every dialect checks plain Java, but its own few fixtures are the ones that reach its rules.
    private static int Weight(Fixture fixture, string dialect) =>
        fixture.Dialects.Contains(dialect) ? 4 : fixture.Dialects.Contains(Dialect.Java.Name) ? 1 : 0;

    private static Dictionary<string, string> Alone(string path) => new() { [Path.GetFileName(path)] = File.ReadAllText(path) };

    /// <summary>Leaves a failing program on disk, for <c>tame check</c>.</summary>
    private static string Keep(Dictionary<string, string> files, string dialect, int seed)
    {
        string folder = Checkout.PathOf($"artifacts/damaged/{dialect}-{seed}");
        foreach ((string path, string text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Join(folder, path)));
            File.WriteAllText(Path.Join(folder, path), text);
        }
        return folder;
    }
}
