namespace Tame.Frontend.Tests.Incrementality;

/// <summary>The files after one round of edits, and what the check that follows must do.</summary>
/// <param name="Line">Where the expectation stands in the fixture.</param>
/// <param name="Files">Every file, by path.</param>
/// <param name="Expected">In the form that <see cref="EditSequenceTests"/> describes a check in.</param>
internal sealed record EditStep(int Line, Dictionary<string, string> Files, string Expected);

/// <summary>
/// A file of tests/Fixtures/edits. A line <c>path: text</c> writes a file, or deletes it if there is no text, and a line that
/// starts with <c>=></c> runs a check. What is under <c>lib/</c> is the dependency: once source, and once a jar.
/// </summary>
internal sealed class EditSequence
{
    private static readonly string Folder = Checkout.PathOf("tests/Fixtures/edits");

    public EditSequence(string name)
    {
        var files = new Dictionary<string, string>();
        foreach ((int index, string line) in File.ReadLines(Path.Join(Folder, name + ".edits")).Index())
        {
            if (line.StartsWith("=>", StringComparison.Ordinal))
                Steps.Add(new(index + 1, new(files), line[2..].Trim()));
            else if (line.StartsWith("only ", StringComparison.Ordinal))
                Variants = [line[5..]];
            else if (line is ['#', ..] || line.Split(':', 2, StringSplitOptions.TrimEntries) is not [var path, var text])
                continue;
            else if (text.Length == 0)
                files.Remove(path);
            else
                files[path] = text.Replace("\\n", "\n");
        }
    }

    public static IEnumerable<string> Names =>
        Directory.GetFiles(Folder, "*.edits").Select(Path.GetFileNameWithoutExtension).Order(StringComparer.Ordinal);

    public List<EditStep> Steps { get; } = [];

    public string[] Variants { get; } = ["source", "jar"];
}
