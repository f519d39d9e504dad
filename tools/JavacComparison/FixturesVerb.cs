using System.CommandLine;
using Tame.Frontend.Tests.Verdicts;

namespace Tame.JavacComparison;

/// <summary>The tests hold Tame to the marks in the fixtures. This holds the marks to javac.</summary>
internal static class FixturesVerb
{
    private const string Dialect = "java";

    /// <summary>The javac that the marks follow, and the release of a fixture that names none.</summary>
    private const int Reference = 25;

    private enum Outcome
    {
        Confirmed,
        Contradicted,
        Undecided,
    }

    public static Command Create()
    {
        var filter = new Argument<string>("NAME") { Description = "Only fixtures whose path holds this.", DefaultValueFactory = _ => "" };
        var command = new Command("fixtures", "Checks that the marked lines of every 'java' fixture are javac's error lines.") { filter };
        command.SetAction(parsed => Run(Jdk.Of(parsed), parsed.GetRequiredValue(filter)));
        return command;
    }

    private static int Run(Jdk jdk, string filter)
    {
        using var scratch = new Scratch();
        using var javac = new Javac(jdk);
        List<Outcome> outcomes = [];
        foreach (string name in Fixture.Names.Where(name => name.Contains(filter, StringComparison.Ordinal)))
        {
            var fixture = new Fixture(name);
            if (!fixture.Dialects.Contains(Dialect))
                continue;
            (Outcome outcome, string[] reasons) = Judge(jdk, fixture, () => Compile(javac, jdk, name, fixture, scratch));
            outcomes.Add(outcome);
            if (outcome != Outcome.Confirmed)
                Console.WriteLine(string.Join("\n  ", [$"{name}: {outcome}", .. reasons]));
        }
        IEnumerable<string> counts = Enum.GetValues<Outcome>().Select(kind => $"{kind} {outcomes.Count(outcome => outcome == kind)}");
        Console.WriteLine($"javac {jdk.Version}: {string.Join(", ", counts)}");
        return outcomes.Contains(Outcome.Confirmed) && !outcomes.Contains(Outcome.Contradicted) ? 0 : 1;
    }

    private static (Outcome, string[] Reasons) Judge(Jdk jdk, Fixture fixture, Func<List<Finding>> compile)
    {
        try
        {
            string[] differences = Differences(fixture, compile());
            return differences.Length == 0 ? (Outcome.Confirmed, [])
                : jdk.Version < Reference ? (Outcome.Undecided, [$"javac {jdk.Version} differs, and the marks follow javac {Reference}"])
                : (Outcome.Contradicted, differences);
        }
        catch (NoVerdictException failure)
        {
            return (Outcome.Undecided, [failure.Message]);
        }
    }

    private static List<Finding> Compile(Javac javac, Jdk jdk, string name, Fixture fixture, Scratch scratch)
    {
        string path = Checkout.PathOf($"tests/Fixtures/{name}");
        string root = Directory.Exists(path) ? path : Path.GetFullPath("..", path);
        List<string> options = ["-cp", scratch.Root, "-d", scratch.Root, "--release", $"{fixture.Release ?? jdk.Version}"];
        if (fixture.EnablesPreview)
            options.Add("--enable-preview");
        foreach (string folder in Directory.Exists(path) ? Directory.GetDirectories(path) : [])
        {
            if (SourceTree.ModuleIn(folder) is { } module)
                options.AddRange("--module-source-path", $"{module}={folder}");
        }
        return javac.Check(root, [.. options], [.. fixture.Files.Keys.Order(StringComparer.Ordinal).Select(file => Path.Join(root, file))]);
    }

    private static string[] Differences(Fixture fixture, List<Finding> findings)
    {
        ILookup<bool, string> lines = findings.ToLookup(finding => finding.IsError, finding => finding.Line.ToString());
        HashSet<string> allowed =
            [.. fixture.Marked("error", Dialect), .. fixture.Marked("either", Dialect), .. fixture.Marked("cascade", Dialect)];
        return
        [
            .. fixture.Marked("error", Dialect).Except(lines[true]).Select(line => $"{line}: javac has no error"),
            .. fixture.Marked("warning", Dialect).Except(lines[false]).Select(line => $"{line}: javac has no warning"),
            .. findings.Where(finding => finding.IsError && !allowed.Contains(finding.Line.ToString()))
                .Select(finding => $"{finding.Line}: not marked: {finding.Message}"),
        ];
    }
}
