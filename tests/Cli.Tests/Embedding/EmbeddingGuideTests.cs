using System.Text.RegularExpressions;
using Tame.Frontend;

namespace Tame.Cli.Tests.Embedding;

/// <summary>The snippets of docs/embedding.md, in a project that sees only the public API.</summary>
public sealed class EmbeddingGuideTests
{
    private static readonly string[] Snippets =
        [.. Guide.Blocks("embedding.md").Where(block => block.Language == "csharp").Select(block => block.Text)];

    [Fact]
    public void Every_snippet_is_in_this_file()
    {
        string source = Unindented(File.ReadAllText(Checkout.PathOf("tests/Cli.Tests/Embedding/EmbeddingGuideTests.cs")));
        Assert.NotEmpty(Snippets);
        Assert.All(Snippets, snippet => Assert.Contains(Unindented(snippet), source));
    }

    [SkippableFact]
    public async Task The_snippets_print_what_their_comments_say()
    {
        InstalledJdk.Require();
        using var folder = new ScratchFolder();
        folder.Write("src/A.java", "");
        folder.Write("types.txt", "Integer\nLong\n");
        using var log = new StringWriter();
        await RunSnippetsAsync(folder.Root, log, CancellationToken.None);
        IEnumerable<string> promised =
            Snippets.SelectMany(snippet => Regex.Matches(snippet, "; // (.*)")).Select(match => match.Groups[1].Value);
        Assert.Equal(promised.Distinct(), log.ToString().Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries).Distinct());
    }

    [Fact]
    public async Task The_rule_reports()
    {
        using var workspace = Workspace.Open(new() { Rules = [new NoExitRule()] });
        workspace.SetText("A.java", "class A { void quit() { System.exit(1); } }");
        Diagnostic reported = Assert.Single((await workspace.CheckAsync()).Diagnostics);
        Assert.Equal("A.java:1:32: error: throw an exception instead [no-exit]", reported.ToString());
    }

    private static string Unindented(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim()));

    private static async Task RunSnippetsAsync(string root, TextWriter log, CancellationToken cancellation)
    {
        using var workspace = Workspace.Open(new() { Sources = ["src"], WorkingDirectory = root });
        workspace.SetText("src/A.java", "class A { long day = 24 * 3600; Object all = java.util.List.of(day); }");
        Snapshot snapshot = await workspace.CheckAsync(cancellation);
        foreach (Diagnostic diagnostic in snapshot.Diagnostics)
            log.WriteLine(diagnostic);

        SemanticModel model = snapshot.GetModel("src/A.java");
        log.WriteLine(model.Classes[0].Members[0]); // long day
        TypedExpression? product = model.GetExpressionAt(line: 1, column: 25);
        log.WriteLine($"{product?.Type} {product?.Constant}"); // int 86400
        ResolvedCall call = model.Calls[0];
        log.WriteLine($"{call.Method.Id} {call.TypeArguments[0]}"); // java.util.List#of(java.lang.Object) java.lang.Long

        await foreach (string line in snapshot.MapFilesAsync(file => $"{file.Path}: {file.Calls.Count}", cancellation))
            log.WriteLine(line); // src/A.java: 1

        TypeSystem types = snapshot.Types;
        TypeRef list = types.Parse("ArrayList<Integer>");
        TypeRef numbers = types.MakeClass("java.util.List", types.MakeWildcard(upper: types.Parse("Number"), lower: null));
        log.WriteLine(types.IsSubtype(list, numbers)); // Yes
        log.WriteLine(types.ProveSubtype(list, numbers).Premises[0].Rule); // inheritance
        log.WriteLine(types.Join(types.Parse("Set<Long>"), types.Parse("Queue<Long>"))); // java.util.Collection<java.lang.Long>

        IReadOnlyList<TypeRef> variables = types.DeclareVariables("T extends Comparable<? super T>");
        TypeRef parameter = types.Parse("Collection<? extends T>", variables);
        InferenceResult max = types.Infer(variables, [parameter], result: variables[0], arguments: [list], target: null);
        log.WriteLine(max.Type?.ToString() ?? max.Failure); // java.lang.Integer

        IReadOnlyList<Answer> answers = types.AreSubtypes([(list, numbers), (numbers, list)], cancellation);
        log.WriteLine(string.Join(", ", answers)); // Yes, No
        IAsyncEnumerable<string> names = File.ReadLinesAsync(Path.Join(root, "types.txt"), cancellation);
        await foreach (TypeRef super in types.MapAsync(names, name => types.GetSupertypes(types.Parse(name))[0], cancellation))
            log.WriteLine(super); // java.lang.Number

        var greeter = new HostClass("app.Greeter")
        {
            Interfaces = [HostType.Of("java.util.function.Supplier", HostType.Of("java.lang.String"))],
            Methods = [new("<init>", HostType.Of("void")), new("get", HostType.Of("java.lang.String"))],
        };
        workspace.SetClass(greeter);
        workspace.SetText("src/B.java", "class B { String text = new app.Greeter().get(); }");
        log.WriteLine((await workspace.CheckAsync(cancellation)).Outcome); // Clean

        workspace.SetClass(greeter with { Methods = [greeter.Methods[1]] });
        Snapshot next = await workspace.CheckAsync(cancellation);
        log.WriteLine($"{next.Outcome} {string.Join(' ', next.CheckedFiles)}"); // Errors src/B.java
    }
}

internal sealed class NoExitRule : IRule
{
    public string Code => "no-exit";

    public string Version => "1";

    public void Check(RuleContext context)
    {
        foreach (ResolvedCall call in context.Model.Calls.Where(call => call.Method.Id == "java.lang.System#exit(int)"))
            context.Report(call.Span, Severity.Error, "throw an exception instead");
    }
}
