namespace Tame.Frontend.Tests.Api;

public sealed class RuleTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public RuleTests()
    {
        folder.Write("src/A.java", "class A { }");
        folder.Write("src/B.java", "class B { int n = \"\"; }");
    }

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public async Task A_rule_reruns_when_something_that_only_it_read_changes()
    {
        var rule = new Rule(context =>
        {
            if (context.Model.Classes is [{ Name: "A" } own] && context.Types.FindClass("Policy") is { Members: [{ Constant: true }, ..] })
                context.Report(context.Model.GetSpan(own).Value, Severity.Warning, "forbidden");
        });
        Assert.Equal("A B!", await CheckOnceAsync(rule));
        folder.Write("src/Policy.java", "interface Policy { boolean STRICT = true; }");
        Assert.Equal("A! Policy", await CheckOnceAsync(rule));
        Assert.Equal("", await CheckOnceAsync(rule));
        using (Workspace workspace = Open(rule))
            Assert.Equal("src/A.java:1:7: warning: forbidden [own-rule]", (await workspace.CheckAsync()).Diagnostics[0].ToString());
        folder.Write("src/Policy.java", "interface Policy { boolean STRICT = false; }");
        Assert.Equal("A Policy", await CheckOnceAsync(rule));
        Assert.Equal("A B! Policy", await CheckOnceAsync(rule with { Version = "2" }));
    }

    [SkippableFact]
    public async Task A_subtype_question_is_tracked()
    {
        folder.Write("src/C.java", "class C extends B { }");
        var rule = new Rule(context =>
        {
            if (context.Model.Path == "src/A.java"
                && context.Types.AreSubtypes([(context.Types.Parse("C"), context.Types.Parse("Runnable"))]) is [Answer.Yes])
                context.Report(new(1, 1, 1, 2), Severity.Error, "runs");
        });
        Assert.Equal("A B! C", await CheckOnceAsync(rule));
        folder.Write("src/B.java", "class B extends Thread { }");
        Assert.Equal("A! B C", await CheckOnceAsync(rule));
    }

    [SkippableFact]
    public async Task A_rule_that_throws_is_named_and_hides_nothing()
    {
        using Workspace workspace = Open(new Rule(context => context.Types.GetSubtypes(context.Types.Parse("Runnable"))));
        Snapshot snapshot = await workspace.CheckAsync();
        Assert.Equal(["rule-failed", "rule-failed", "incompatible-types"], snapshot.Diagnostics.Select(diagnostic => diagnostic.Code));
        Assert.Contains(
            "own-rule failed on this file: InvalidOperationException: A rule cannot use GetSubtypes", snapshot.Diagnostics[0].Message);
    }

    [SkippableFact]
    public async Task A_context_ends_with_its_check()
    {
        RuleContext? kept = null;
        using Workspace workspace = Open(new Rule(context => kept = context));
        await workspace.CheckAsync();
        Assert.Throws<InvalidOperationException>(() => kept.Types.FindClass("A"));
    }

    [SkippableTheory]
    [InlineData("")]
    [InlineData("two words")]
    [InlineData("incompatible-types")]
    public void A_bad_code_is_refused(string code) => Assert.Throws<WorkspaceException>(() => Open(new Rule(_ => { }, code)));

    private async Task<string> CheckOnceAsync(IRule rule)
    {
        using Workspace workspace = Open(rule);
        return await HostClassTests.CheckAsync(workspace);
    }

    private Workspace Open(IRule rule) => Workspace.Open(new()
    {
        Sources = ["src"],
        WorkingDirectory = folder.Root,
        Jdk = InstalledJdk.Require().Home,
        Rules = [rule],
        Database = "types.db",
    });

    private sealed record Rule(Action<RuleContext> Run, string Code = "own-rule", string Version = "1") : IRule
    {
        public void Check(RuleContext context) => Run(context);
    }
}
