using System.Diagnostics;
using System.Globalization;

namespace Tame.JavacComparison;

/// <summary>A line of a file, whose path is relative to the tree.</summary>
internal readonly record struct Line(string Path, int Number)
{
    public override string ToString() => $"{Path}:{Number}";
}

/// <summary>An error or a warning.</summary>
internal sealed record Finding(Line Line, bool IsError, string Message);

/// <summary>A call, at the column of the method's name or of <c>new</c>.</summary>
internal sealed record Call(Line Line, int Column, string Target, string Type);

/// <summary>A method with one change, which keeps every line in its place.</summary>
internal sealed record Mutant(Line First, int LastLine, string Change);

/// <summary>javac refused its options or crashed, in the file that it was analyzing if the path is not empty.</summary>
internal sealed class NoVerdictException(string path, string reason) : IOException($"javac gives no verdict: {reason}")
{
    public string Path { get; } = path;
}

/// <summary>javac, in one JVM for any number of compilations. Oracle.java is the other end, and describes the protocol.</summary>
internal sealed class Javac(Jdk jdk) : IDisposable
{
    private readonly Process process = jdk.Start("Oracle.java", Jdk.QuickStart);

    public List<Finding> Check(string root, string[] options, string[] files) => Findings(Ask("check", root, options, files));

    public (List<Finding> Findings, List<Call> Calls) Resolve(SourceTree tree)
    {
        ILookup<string, string[]> reply = Ask("calls", tree.Root, tree.JavacOptions, tree.Files);
        return (Findings(reply), [.. reply["call"].Select(row => new Call(LineOf(row), Number(row[3]), row[4], row[5]))]);
    }

    /// <summary>Rewrites the tree's files.</summary>
    public List<Mutant> Mutate(SourceTree tree, int seed) =>
    [
        .. Ask($"mutate {seed}", tree.Root, tree.JavacOptions, tree.Files)["mutant"]
            .Select(row => new Mutant(LineOf(row), Number(row[3]), row[4])),
    ];

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }

    private static List<Finding> Findings(ILookup<string, string[]> reply) =>
        [.. reply["error"].Concat(reply["warning"]).Select(row => new Finding(LineOf(row), row[0] == "error", row[3]))];

    private static Line LineOf(string[] row) => new(row[1].Replace('\\', '/'), Number(row[2]));

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private ILookup<string, string[]> Ask(string verb, string root, string[] options, string[] files)
    {
        process.StandardInput.WriteLine(string.Join('\t', [verb, root, .. options]));
        process.StandardInput.WriteLine(string.Join('\t', files));
        List<string[]> rows = [];
        while ((process.StandardOutput.ReadLine() ?? throw new IOException("javac's JVM ended early")) is { Length: > 0 } row)
            rows.Add(row.Split('\t'));
        return rows.Find(row => row[0] == "failure") is { } failure
            ? throw new NoVerdictException(LineOf(failure).Path, failure[3])
            : rows.ToLookup(row => row[0]);
    }
}
