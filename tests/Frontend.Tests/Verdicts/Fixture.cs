using System.Globalization;
using System.Text.RegularExpressions;

namespace Tame.Frontend.Tests.Verdicts;

/// <summary>
/// A Java file under tests/Fixtures, or a folder there named <c>*.project</c> whose files are checked together. After code, a
/// comment that says <c>error</c>, <c>warning</c> or <c>either</c> marks its line, in every dialect or in those in brackets.
/// A line marked <c>cascade</c> has a follow-up error in javac alone.
/// On lines of their own, <c>// dialects: a b</c>, <c>// release: N</c> and <c>// preview: on</c> set the options, and
/// <c>// jdk: N</c> skips the fixture on a JDK that is too old to have the classes that it uses.
/// </summary>
internal sealed class Fixture
{
    private const string ProjectSuffix = ".project";

    private static string Folder => Checkout.PathOf("tests/Fixtures");

    public Fixture(string name)
    {
        string path = Path.Join(Folder, name);
        Files = Directory.Exists(path)
            ? Directory.GetFiles(path, "*.java", SearchOption.AllDirectories).ToDictionary(file => Relative(path, file), File.ReadAllText)
            : new() { [Path.GetFileName(path)] = File.ReadAllText(path) };
        Dialects = Header("dialects")?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [name.Split('/')[0]];
    }

    public static IEnumerable<string> Names => Directory.GetFiles(Folder, "*.java", SearchOption.AllDirectories)
        .Select(file => Relative(Folder, file))
        .Select(name => name.IndexOf(ProjectSuffix + "/", StringComparison.Ordinal) is >= 0 and int at ? name[..at] + ProjectSuffix : name)
        .Distinct()
        .Order(StringComparer.Ordinal);

    public Dictionary<string, string> Files { get; }

    public string[] Dialects { get; }

    public int? Release => Number("release");

    public int? OldestJdk => Number("jdk");

    public bool EnablesPreview => Header("preview") == "on";

    /// <summary>The marked lines, as <c>path:line</c>.</summary>
    public HashSet<string> Marked(string word, string dialect) =>
    [
        .. from file in Files
           from line in file.Value.ReplaceLineEndings("\n").Split('\n').Index()
           let parts = line.Item.Split("//", 2)
           where parts.Length == 2 && parts[0].Trim().Length > 0
           from mark in Regex.Matches(parts[1], $@"\b{word}\b(?:\[([\w,]+)\])?")
           where !mark.Groups[1].Success || mark.Groups[1].Value.Split(',').Contains(dialect)
           select $"{file.Key}:{line.Index + 1}",
    ];

    private static string Relative(string folder, string file) => Path.GetRelativePath(folder, file).Replace('\\', '/');

    private int? Number(string key) => Header(key) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    private string? Header(string key) =>
        Files.Values.Select(text => Regex.Match(text, $"^// {key}: (.*)", RegexOptions.Multiline))
            .FirstOrDefault(match => match.Success)?.Groups[1].Value.Trim();
}
