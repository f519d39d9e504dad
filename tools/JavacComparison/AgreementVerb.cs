using System.CommandLine;

namespace Tame.JavacComparison;

/// <summary>Measures agreement on a source tree as it stands, and again with one seeded change in every method.</summary>
internal static class AgreementVerb
{
    private const double NearlyAll = 0.998;
    private const double SameLine = 0.98;

    public static Command Create()
    {
        (Argument<DirectoryInfo> folder, Option<string> classPath) = (Verbs.Tree(), Verbs.ClassPath());
        Option<int> seed = Verbs.Number("--seed", "Chooses the mutants.", 1);
        var keep = new Option<DirectoryInfo>("--keep") { Description = "A new folder in which to leave the mutated tree." };
        var command = new Command("agreement", "Compares error lines, calls and mutants on a tree.") { folder, classPath, seed, keep };
        command.SetAction(async (parsed, cancellation) =>
        {
            var tree = new SourceTree(parsed.GetRequiredValue(folder).FullName, Jdk.Of(parsed), parsed.GetValue(classPath));
            using var scratch = new Scratch();
            using var javac = new Javac(tree.Jdk);
            SourceTree copy = tree.CopyTo(parsed.GetValue(keep)?.FullName ?? scratch.Root);
            Tally[] asItStands = await CompareAsync(javac, tree, cancellation);
            return Report([.. asItStands, .. await CompareMutantsAsync(javac, tree, copy, parsed.GetValue(seed), cancellation)]);
        });
        return command;
    }

    private static int Report(Tally[] tallies)
    {
        var table = new Table("measure", "agree", "of", "share", "required", "holds");
        foreach (Tally tally in tallies)
        {
            table.Add(tally.Row);
            foreach (string example in tally.Examples)
                Console.Error.WriteLine(example);
        }
        table.Print();
        return Array.TrueForAll(tallies, tally => tally.Holds) ? 0 : 1;
    }

    private static async Task<Tally[]> CompareAsync(Javac javac, SourceTree tree, CancellationToken cancellation)
    {
        (List<Finding> findings, List<Call> expected) = javac.Resolve(tree);
        using var workspace = Workspace.Open(tree.Options with { TrackDependencies = false });
        Snapshot snapshot = await workspace.CheckAsync(cancellation);
        (ILookup<string, Finding> theirs, ILookup<string, Finding> ours) = (ErrorsByFile(findings), ErrorsByFile(snapshot));
        var files = new Tally("files with the same error lines", 1);
        foreach (string path in snapshot.Files.Union(theirs.Concat(ours).Select(errors => errors.Key)))
        {
            files.Count(
                theirs[path].Select(error => error.Line).ToHashSet().SetEquals(ours[path].Select(error => error.Line)),
                () => $"{path}: {Contrast(theirs[path], ours[path])}");
        }

        Dictionary<(Line, int), Call> found = [];
        await foreach (Call[] calls in snapshot.MapFilesAsync(CallsOf, cancellation))
            Array.ForEach(calls, call => found[(call.Line, call.Column)] = call);
        (Tally targets, Tally types) = (new("calls with the same target", NearlyAll), new("calls with the same type", NearlyAll));
        foreach (Call call in expected)
        {
            Call? own = found.GetValueOrDefault((call.Line, call.Column));
            targets.Count(own?.Target == call.Target, () => $"{call.Line}:{call.Column}: javac {call.Target}, Tame {own?.Target}");
            types.Count(
                own is not null && TypeSpelling.Normalize(own.Type) == TypeSpelling.Normalize(call.Type),
                () => $"{call.Line}:{call.Column}: javac {call.Type}, Tame {own?.Type}");
        }
        return [files, targets, types];
    }

    private static async Task<Tally[]> CompareMutantsAsync(
        Javac javac, SourceTree original, SourceTree tree, int seed, CancellationToken cancellation)
    {
        List<Mutant> mutants = javac.Mutate(tree, seed);
        ILookup<string, Finding> theirs = ErrorsByFile(CheckMutants(javac, original, tree, mutants));
        using var workspace = Workspace.Open(tree.Options with { TrackDependencies = false });
        ILookup<string, Finding> ours = ErrorsByFile(await workspace.CheckAsync(cancellation));
        (Tally caught, Tally passed) = (new("ill-typed mutants caught", NearlyAll), new("well-typed mutants passed", NearlyAll));
        var placed = new Tally("caught on javac's first line", SameLine);
        foreach (Mutant mutant in mutants)
        {
            (Finding[] expected, Finding[] found) = (Within(mutant, theirs), Within(mutant, ours));
            (bool javacRejects, bool tameRejects) = (expected.Length > 0, found.Length > 0);
            (javacRejects ? caught : passed).Count(javacRejects == tameRejects, Describe);
            if (javacRejects && tameRejects)
                placed.Count(Array.Exists(found, error => error.Line == expected[0].Line), Describe);

            string Describe() => $"{mutant.First} ({mutant.Change}): {Contrast(expected, found)}";
        }
        return [caught, placed, passed];
    }

    /// <summary>javac's recovery from an error can crash. The file that did it loses its mutants, and javac starts again.</summary>
    private static List<Finding> CheckMutants(Javac javac, SourceTree original, SourceTree tree, List<Mutant> mutants)
    {
        while (true)
        {
            try
            {
                return javac.Check(tree.Root, tree.JavacOptions, tree.Files);
            }
            catch (NoVerdictException crash) when (mutants.Exists(mutant => mutant.First.Path == crash.Path))
            {
                int dropped = mutants.RemoveAll(mutant => mutant.First.Path == crash.Path);
                File.Copy(Path.Join(original.Root, crash.Path), Path.Join(tree.Root, crash.Path), overwrite: true);
                Console.Error.WriteLine($"{crash.Path}: javac crashes, so its {dropped} mutants are left out");
            }
        }
    }

    private static Finding[] Within(Mutant mutant, ILookup<string, Finding> errors) =>
        [.. errors[mutant.First.Path].Where(error => mutant.First.Number <= error.Line.Number && error.Line.Number <= mutant.LastLine)];

    private static Call[] CallsOf(SemanticModel model) =>
        [.. model.Calls.Select(call => new Call(new(model.Path, call.Span.Line), call.Span.Column, call.Method.Id, $"{call.Type}"))];

    private static ILookup<string, Finding> ErrorsByFile(Snapshot snapshot) => ErrorsByFile(
        snapshot.Diagnostics.Select(found => new Finding(new(found.Path, found.Line), found.Severity == Severity.Error, found.Message)));

    private static ILookup<string, Finding> ErrorsByFile(IEnumerable<Finding> findings) =>
        findings.Where(finding => finding.IsError).ToLookup(finding => finding.Line.Path);

    private static string Contrast(IEnumerable<Finding> theirs, IEnumerable<Finding> ours)
    {
        return $"javac {FirstOnlyIn(theirs, ours)}, Tame {FirstOnlyIn(ours, theirs)}";

        static string FirstOnlyIn(IEnumerable<Finding> errors, IEnumerable<Finding> others) =>
            errors.ExceptBy(others.Select(other => other.Line), error => error.Line).FirstOrDefault() is { } first
                ? $"line {first.Line.Number} ({first.Message.Split('\n')[0]})"
                : "nothing more";
    }
}
