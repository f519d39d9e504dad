using System.Text.RegularExpressions;

namespace Tame.Frontend.Tests;

/// <summary>The order of docs/architecture.md. A folder may use those of its own layer and of earlier ones.</summary>
public sealed class LayeringTests
{
    [Theory]
    [InlineData("TypeDb", "Types < Classes < Dependencies < Storage")]
    [InlineData(
        "Frontend",
        "Diagnostics < Syntax < ClassFiles < Binding < Relations < Joins < Inference < Flow < Checking < Dialects < Compilations "
        + "< Queries < Hosts < Builds < Reports")]
    public void No_folder_uses_a_later_one(string project, string order)
    {
        Dictionary<string, int> layers = order.Split(" < ")
            .SelectMany((layer, index) => layer.Split(' ').Select(folder => (folder, index))).ToDictionary();
        Dictionary<string, string[]> files = Directory.GetDirectories(Checkout.PathOf($"src/{project}"))
            .ToDictionary(Path.GetFileName, folder => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories))
            .Where(folder => folder.Key is not ("bin" or "obj") && folder.Value.Length > 0).ToDictionary();
        Assert.Equal(layers.Keys.Order(StringComparer.Ordinal), files.Keys.Order(StringComparer.Ordinal));
        Assert.Empty(
            from used in files
            let types = string.Join('|', used.Value.Select(Path.GetFileNameWithoutExtension))
            let mention = new Regex($@"\bTame\.{project}\.{used.Key}\b|(?<![\w.]){used.Key}\.({types})\b")
            from user in files
            where layers[user.Key] < layers[used.Key]
            from file in user.Value
            where mention.IsMatch(File.ReadAllText(file))
            select $"{Path.GetRelativePath(Checkout.Root, file)} uses {used.Key}");
    }
}
