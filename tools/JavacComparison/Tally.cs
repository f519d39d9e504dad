namespace Tame.JavacComparison;

/// <summary>One measure of agreement, with its first few counterexamples.</summary>
/// <param name="name">What is counted.</param>
/// <param name="required">The share that must agree.</param>
internal sealed class Tally(string name, double required)
{
    private const int ExamplesKept = 10;

    private readonly List<string> examples = [];
    private int agreed;
    private int total;

    public bool Holds => agreed >= required * total;

    public IEnumerable<string> Examples => examples.Select(example => $"{name}: {example}");

    public string[] Row =>
        [name, $"{agreed}", $"{total}", total == 0 ? "" : $"{100.0 * agreed / total:F2}%", $"{100 * required:F1}%", Holds ? "yes" : "no"];

    public void Count(bool agrees, Func<string> describe)
    {
        total++;
        if (agrees)
            agreed++;
        else if (examples.Count < ExamplesKept)
            examples.Add(describe());
    }
}
