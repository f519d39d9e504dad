namespace Tame.Cli.Tests.Queries;

public sealed class QueryingGuideTests
{
    [SkippableFact]
    public void Every_example_prints_what_the_page_shows()
    {
        Guide.RequireGuava();
        using var folder = new ScratchFolder();
        folder.CopyInventory();
        (string Language, string Text)[] blocks = Guide.Blocks("querying.md");
        string define = $"tame() {{ {string.Join(' ', Executable.Command.Select(word => $"'{word}'"))} \"$@\"; }}; ";
        string[] transcripts =
            [.. blocks.Where(block => block.Language == "console").SelectMany(block => $"\n{block.Text}".Split("\n$ ")[1..])];
        Assert.NotEmpty(transcripts);
        foreach (string[] lines in transcripts.Select(transcript => transcript.Split('\n')))
        {
            Outcome outcome = folder.Start([Executable.Require("sh"), "-c", define + lines[0]]).Finish();
            Assert.True(string.Join('\n', lines[1..]) == outcome.Output.TrimEnd('\n'), $"{lines[0]}\n{outcome.Output}{outcome.Errors}");
        }
        int[] queries = [.. Enumerable.Range(0, blocks.Length).Where(index => blocks[index].Language == "sql")];
        Assert.NotEmpty(queries);
        Assert.All(queries, index => Assert.Equal(blocks[index + 1].Text, folder.Sql(blocks[index].Text)));
    }
}
