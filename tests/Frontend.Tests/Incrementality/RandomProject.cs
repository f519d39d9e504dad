using System.Text.RegularExpressions;

namespace Tame.Frontend.Tests.Incrementality;

/// <summary>
/// A few small classes that lean on each other in every way that is tracked. Each file is a row of slots, and an edit refills one
/// slot, or adds or deletes a file. Many states are ill-typed, which is as much a result as any other.
/// </summary>
internal sealed partial class RandomProject
{
    private static readonly string[] Classes = ["A", "B", "C", "D", "E", "F"];
    private static readonly string[] Packages = ["p", "p", "p", "q"];

    // # is a random class, % a random type and @ the file's own class.
    private static readonly string[][] Slots =
    [
        ["import q.*;", "import q.*;", "import q.*; import p.*;", "import q.#;", "import static p.#.*;", "import p.#.In;", ""],
        ["public ", "public ", "public ", ""],
        [
            "class @", "class @", "class @", "class @ extends #", "class @ extends #", "abstract class @ implements #", "final class @",
            "class @<T>",
            "class @<T extends #> extends #", "class @ extends #<%>", "class @ extends Exception", "class @ extends RuntimeException",
            "class @ extends #.In",
            "interface @", "interface @ extends #", "interface @<T> extends Comparable<%>", "sealed interface @ permits #, #",
            "record @(% value) implements #", "enum @",
        ],
        [" { ", " { ", " { ", " { ", " { ", " { ", " { ", " { ", " { ", " { ", " { ", " { X, Y; ", " { X; "],
        [
            "static final int K = 1;", "static final int K = 300;", "static final int K = #.K + 1;",
            "static final int K = #.K * 100;", "static int K = 1;", "",
        ],
        ["public static % field = null;", "static % field = null;", "private static final String field = \"\" + #.K;", ""],
        [
            "public static class In { }", "static class In extends # { }", "interface In { % get(); }",
            "private static class In { }", "static class # { }", "", "",
        ],
        [
            "public % m() { return null; }", "public % m() { return null; }", "public % m() throws # { return null; }", "abstract % m();",
            "default % m() { return null; }",
            "public static <U extends #> U m() { return null; }", "private int m() { return K; }", "",
        ],
        [
            "public static void n(% x) { }", "public static void n(% x) { } public static void n(% x, int... y) { }",
            "static int n(Object x) { return 0; }", "",
        ],
        Uses, Uses,
        [
            " }", " }", " }", " }", " }", " }", " } class # { }", " } class String { }",
            " } // a comment", " }\n\n", " static void broken() { int x = ; } }",
        ],
    ];

    private readonly Dictionary<string, string[]> files = [];
    private readonly Random random;

    public RandomProject(int seed)
    {
        random = new Random(seed);
        foreach (string name in Classes)
            Add("p", name);
    }

    public IEnumerable<string> Paths => files.Keys;

    private static string[] Uses =>
    [
        "static % use$(% x) { return x; }", "static % use$(% x) { return x; }", "static % use$(# x) { return x.m(); }",
        "static void use$(% x) { #.n(x); }",
        "static byte use$() { return #.K; }", "static % use$() { return #.field; }", "static # use$() { return () -> null; }",
        "static Object use$() { return new #() { }; }",
        "static void use$(# x) { throw x; }", "static int use$(# x) { return switch (x) { case X -> 1; }; }",
        "static Object use$(% x) { return (%) x; }",
        "static % use$(% x, % y) { var z = x == null ? x : y; return z; }",
        "static void use$(int i) { switch (i) { case #.K: case #.K: } }",
        "static void use$(# x) { try { x.m(); } catch (# e) { } }",
    ];

    /// <summary>Null if the file does not exist.</summary>
    public string? TextOf(string path) =>
        files.TryGetValue(path, out string[] slots) ? $"package {path.Split('/')[1]};\n{string.Join('\n', slots)}" : null;

    /// <summary>Returns the path that was touched.</summary>
    public string Edit()
    {
        int roll = random.Next(100);
        if (roll < 10 || files.Count < 3)
            return Add(Pick(Packages), Pick(Classes));
        string path = Pick([.. files.Keys.Order(StringComparer.Ordinal)]);
        int slot = random.Next(Slots.Length);
        if (roll < 15)
            files.Remove(path);
        else
            files[path][slot] = Fill(slot, Path.GetFileNameWithoutExtension(path));
        return path;
    }

    [GeneratedRegex("[#%]")]
    private static partial Regex Hole();

    private string Add(string package, string name)
    {
        string path = $"src/{package}/{name}.java";
        files[path] = [.. Enumerable.Range(0, Slots.Length).Select(slot => Fill(slot, name))];
        return path;
    }

    private string Fill(int slot, string name) => FillHoles(Pick(Slots[slot]).Replace("@", name).Replace("$", $"{slot}"));

    private string FillHoles(string text) => Hole().Replace(text, hole => hole.Value == "#" ? Pick(Classes) : FillHoles(Pick(
        [
            "#", "#", "#", "String", "Object", "In", "#.In", "#<#>", "#<?>", "#<? extends #>",
            "java.util.List<#>", "java.util.List<? extends #>", "Comparable<? super #>",
        ])));

    private string Pick(string[] choices) => choices[random.Next(choices.Length)];
}
