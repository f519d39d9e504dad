using Tame.TypeDb.Dependencies;

namespace Tame.Frontend.Tests.Incrementality;

public sealed class EditSequenceTests(CompiledDependencies compiled) : IClassFixture<CompiledDependencies>
{
    public static IEnumerable<object[]> Cases =>
        EditSequence.Names.SelectMany(name => new EditSequence(name).Variants.Select(variant => new object[] { name, variant }));

    /// <summary>Each check is a new workspace, so all that it reuses has come through the database.</summary>
    [SkippableTheory]
    [MemberData(nameof(Cases))]
    public async Task Each_edit_redoes_what_it_touched_and_no_more(string name, string variant)
    {
        using var scratch = new ScratchFolder();
        List<EditStep> steps = new EditSequence(name).Steps;
        bool isJar = variant == "jar", isModular = steps[0].Files.ContainsKey("lib/module-info.java");
        var options = new WorkspaceOptions
        {
            WorkingDirectory = scratch.Root,
            Jdk = InstalledJdk.Require().Home,
            Sources = isJar ? ["src"] : ["src", "lib"],
            ClassPath = isJar && !isModular ? ["lib.jar"] : [],
            ModulePath = isJar && isModular ? ["lib.jar"] : [],
        };
        var wrong = new List<string>();
        Dictionary<string, string> before = [];
        foreach (EditStep step in steps)
        {
            Apply(before, step.Files, scratch);
            before = step.Files;
            if (isJar)
                scratch.Write("lib.jar", compiled.JarOf(name, step.Line));
            Snapshot warm = await Checks.OnceAsync(options with { Database = "types.db" });
            Assert.Empty(warm.Notices);
            Assert.Equal((await Checks.OnceAsync(options)).Diagnostics, warm.Diagnostics);
            if (Describe(warm, isFirst: step == steps[0]) is var actual && actual != step.Expected)
                wrong.Add($"{name}.edits:{step.Line} [{variant}]\n  expected {step.Expected}\n  but got  {actual}");
        }
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    private static void Apply(Dictionary<string, string> before, Dictionary<string, string> after, ScratchFolder scratch)
    {
        foreach (string path in before.Keys.Except(after.Keys))
            File.Delete(scratch[path]);
        foreach ((string path, string text) in after.Except(before))
            scratch.Write(path, text);
    }

    /// <summary>Of the files, only those under <c>src/</c> are listed, so that both variants have one expectation.</summary>
    private static string Describe(Snapshot snapshot, bool isFirst)
    {
        IEnumerable<string> users = snapshot.CheckedFiles.Where(path => path.StartsWith("src/", StringComparison.Ordinal));
        (string Label, IEnumerable<string> Items)[] parts =
        [
            ("rechecks", isFirst ? [] : users.Select(Path.GetFileNameWithoutExtension)),
            ("computes", snapshot.Result.RelationsComputed.Select(Describe).Order(StringComparer.Ordinal)),
            ("reports", snapshot.Diagnostics.Select(item => $"{item.Code} in {Path.GetFileNameWithoutExtension(item.Path)}:{item.Line}")),
        ];
        string text =
            string.Join("; ", parts.Where(part => part.Items.Any()).Select(part => $"{part.Label} {string.Join(", ", part.Items)}"));
        return text.Length == 0 ? "nothing" : text;
    }

    private static string Describe(RelationKey key) =>
        key.Kind == RelationKind.Join ? $"join({key.Left}, {key.Right})" : $"{key.Left} <: {key.Right}";
}
