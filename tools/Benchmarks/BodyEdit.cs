namespace Tame.Benchmarks;

/// <summary>An endless series of edits to one method's body, each of which leaves the file valid and unlike any before.</summary>
internal sealed class BodyEdit
{
    private readonly string text;
    private readonly int start;
    private readonly int end;

    public BodyEdit(Snapshot snapshot, SourceTree tree, string file)
    {
        string path = Path.GetRelativePath(tree.Root, file).Replace('\\', '/');
        if (!snapshot.Files.Contains(path))
            throw new ToolException($"{file} is not a source file under {tree.Root}");
        SourceSpan span = snapshot.GetModel(path).Calls
            .FirstOrDefault(call => call is { Caller.Kind: JavaMemberKind.Method, Arguments.Count: > 0 })?.Arguments[0].Span
            ?? throw new ToolException($"{file} has no method with a call to edit; choose another file");
        text = File.ReadAllText(file);
        int[] lineStarts = [0, .. text.Index().Where(each => each.Item == '\n').Select(each => each.Index + 1)];
        (start, end) = (lineStarts[span.Line - 1] + span.Column - 1, lineStarts[span.EndLine - 1] + span.EndColumn - 1);
    }

    /// <summary>The file with an argument in parentheses, and a number in a comment.</summary>
    public string Version(int number) => $"{text[..start]}(/* {number} */ {text[start..end]}){text[end..]}";
}
