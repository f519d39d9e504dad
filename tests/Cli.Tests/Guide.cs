using System.Text.RegularExpressions;

namespace Tame.Cli.Tests;

/// <summary>What the tests take from docs/ and examples/.</summary>
internal static class Guide
{
    /// <summary>A page's fenced blocks, in order.</summary>
    public static (string Language, string Text)[] Blocks(string page)
    {
        string text = File.ReadAllText(Checkout.PathOf($"docs/{page}")).ReplaceLineEndings("\n");
        MatchCollection blocks = Regex.Matches(text, "```(\\w+)\n(.*?)\n```", RegexOptions.Singleline);
        return [.. blocks.Select(block => (block.Groups[1].Value, block.Groups[2].Value))];
    }

    /// <summary>Copies the example project, under the path that it has in the checkout.</summary>
    public static void CopyInventory(this ScratchFolder folder)
    {
        foreach (string file in Directory.GetFiles(Checkout.PathOf("examples/inventory"), "*.java", SearchOption.AllDirectories))
            folder.Write(Path.GetRelativePath(Checkout.Root, file), File.ReadAllBytes(file));
    }

    /// <summary>Skips the test, saying why, unless Guava is installed.</summary>
    public static string RequireGuava()
    {
        const string Jar = "/usr/share/java/guava.jar";
        InstalledJdk.Require();
        Skip.IfNot(File.Exists(Jar), $"Needs {Jar}, from Debian's libguava-java.");
        return Jar;
    }
}
