using System.CommandLine;

namespace Tame.Benchmarks;

/// <summary>Times expressions that double in size. Growth of 2 is linear, and 4 is quadratic.</summary>
internal static class ScalingVerb
{
    private const int Edits = 5;
    private const double PatienceMilliseconds = 400;

    private static readonly (string Name, int Smallest, Func<int, string> Expression)[] Shapes =
    [
        ("nested generic calls", 8, size => Nest(size, _ => "id(", "\"\"", ")")),
        ("nested calls whose type grows", 8, size => Nest(size, _ => "List.of(", "\"\"", ")")),
        ("nested lambdas", 8, size => Nest(size, level => $"Optional.of(\"\").flatMap(x{level} -> ", "Optional.of(1)", ")")),
        ("Map.ofEntries", 100, size => $"Map.ofEntries({string.Join(",\n", Enumerable.Range(0, size).Select(Entry))})"),
    ];

    public static Command Create()
    {
        Option<int> steps = Verbs.Number("--steps", "How many sizes of each shape. A shape that gets slow stops early.", 5);
        var command = new Command("scaling", "Time against the depth of nested calls and lambdas, and a table's length.") { steps };
        command.SetAction(async (parsed, cancellation) =>
        {
            using var workspace = Workspace.Open(new() { Jdk = Jdk.Of(parsed).Home, Jobs = 1 });
            var table = new Table("shape", "size", "median ms", "growth");
            foreach ((string name, int smallest, Func<int, string> expression) in Shapes)
            {
                double previous = 0;
                for (int step = 0; step < parsed.GetValue(steps) && previous < PatienceMilliseconds; step++)
                {
                    string value = expression(smallest << step);
                    double time = (await Latency.OfEditsAsync(workspace, "A.java", n => Source(value, n), Edits, cancellation))[Edits / 2];
                    table.Add(name, $"{smallest << step}", $"{time:F2}", step == 0 ? "" : $"{time / previous:F1}");
                    previous = time;
                }
            }
            table.Print();
        });
        return command;
    }

    private static string Entry(int key) => $"Map.entry(\"{key}\", {key})";

    private static string Nest(int depth, Func<int, string> open, string core, string close) =>
        string.Concat([.. Enumerable.Range(0, depth).Select(open), core, .. Enumerable.Repeat(close, depth)]);

    private static string Source(string value, int version) => $$"""
        import java.util.*;
        class A {
            static <T> T id(T value) { return value; }
            Object make() { int version = {{version}}; return {{value}}; }
        }
        """;
}
