using System.CommandLine;
using System.Diagnostics;
using System.Globalization;

namespace Tame.Benchmarks;

/// <summary>Each of Tame's rounds has a new workspace, so that no answer is remembered. The fastest round counts, on both sides.</summary>
internal static class BatchVerb
{
    private const string DebianGuava = "/usr/share/java/guava.jar";

    public static Command Create()
    {
        Option<int> count = Verbs.Number("--count", "How many distinct queries.", 1_000_000);
        Option<int> rounds = Verbs.Number("--rounds", "How often to ask them all.", 10);
        var guava = new Option<FileInfo>("--guava") { Description = "Guava's jar.", DefaultValueFactory = _ => new(DebianGuava) };
        var command = new Command("batch", "Subtype queries over the JDK and Guava, beside javax.lang.model.") { count, rounds, guava };
        command.SetAction((parsed, cancellation) => RunAsync(
            Jdk.Of(parsed), parsed.GetRequiredValue(guava).FullName, parsed.GetValue(count), parsed.GetValue(rounds), cancellation));
        return command;
    }

    private static async Task RunAsync(Jdk jdk, string guava, int count, int rounds, CancellationToken cancellation)
    {
        if (!File.Exists(guava))
            throw new ToolException($"{guava} does not exist; name Guava's jar with --guava");
        var options = new WorkspaceOptions { Jdk = jdk.Home, ClassPath = [guava] };
        SubtypeQueries queries;
        using (var workspace = Workspace.Open(options))
            queries = new SubtypeQueries((await workspace.LoadAsync(cancellation)).Types, count);
        (double Seconds, int Yes) javac = AskJavac(jdk, guava, queries, rounds);
        var table = new Table("engine", "seconds", "answered yes", "speed-up over the JVM", "over 1 job");
        table.Add("Types.isSubtype, warmed JVM", $"{javac.Seconds:F3}", $"{javac.Yes}", "", "");
        // The job counts take turns, so that a change in the machine's speed reaches both.
        List<(double Seconds, int Yes)>[] results = [[], []];
        for (int round = 0; round < 2 * rounds; round++)
            results[round % 2].Add(await AskTameAsync(options with { Jobs = 1 + (round % 2) }, queries, cancellation));
        double oneJob = results[0].Min().Seconds;
        for (int jobs = 1; jobs <= results.Length; jobs++)
        {
            (double seconds, int yes) = results[jobs - 1].Min();
            table.Add($"Tame, --jobs {jobs}", $"{seconds:F3}", $"{yes}", $"{javac.Seconds / seconds:F2}", $"{oneJob / seconds:F2}");
        }
        Console.WriteLine($"{count} queries, {queries.Related} of them between a class and itself or an ancestor\n");
        table.Print();
    }

    private static async Task<(double, int)> AskTameAsync(WorkspaceOptions options, SubtypeQueries queries, CancellationToken cancellation)
    {
        using var workspace = Workspace.Open(options);
        TypeSystem types = (await workspace.LoadAsync(cancellation)).Types;
        (TypeRef, TypeRef)[] pairs = queries.In(types);
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        IReadOnlyList<Answer> answers = types.AreSubtypes(pairs, cancellation);
        return (Stopwatch.GetElapsedTime(start).TotalSeconds, answers.Count(answer => answer == Answer.Yes));
    }

    private static (double, int) AskJavac(Jdk jdk, string guava, SubtypeQueries queries, int rounds)
    {
        using var scratch = new Scratch();
        File.WriteAllLines(scratch["types"], queries.Lines);
        File.WriteAllLines(scratch["pairs"], queries.Pairs.Select(pair => $"{pair.Sub} {pair.Super}"));
        using Process java = jdk.Start("Subtypes.java", ["-XX:+UseParallelGC"], guava, scratch["types"], scratch["pairs"], $"{rounds}");
        return java.StandardOutput.ReadToEnd().Split(' ') is [var nanoseconds, var yes]
            ? (double.Parse(nanoseconds, CultureInfo.InvariantCulture) / 1e9, int.Parse(yes, CultureInfo.InvariantCulture))
            : throw new ToolException("the JVM gave no result");
    }
}
