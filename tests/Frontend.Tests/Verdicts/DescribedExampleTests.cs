using Tame.Frontend.Diagnostics;
using Tame.Frontend.Tests.ClassFiles;
using Tame.Frontend.Tests.Incrementality;

namespace Tame.Frontend.Tests.Verdicts;

/// <summary>Sets up the examples that one source file cannot show, and that the reference therefore only describes.</summary>
public sealed class DescribedExampleTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    /// <summary>An internal error has no example, and is staged by <see cref="FaultTests"/>.</summary>
    public static TheoryData<string> Described =>
    [
        .. AllCodes.Groups.SelectMany(group => group.Codes).Where(code => code.IsExampleProse && code != BuildCodes.InternalError)
            .Select(code => code.Id),
    ];

    public void Dispose() => scratch.Dispose();

    [SkippableTheory]
    [MemberData(nameof(Described))]
    public async Task The_situation_reports_its_code(string id)
    {
        var options = new WorkspaceOptions { WorkingDirectory = scratch.Root, Sources = ["src"], Jdk = InstalledJdk.Require().Home };
        Snapshot snapshot = await Checks.OnceAsync(Arrange(id, options));
        Assert.Contains(id, snapshot.Diagnostics.Select(diagnostic => diagnostic.Code));
    }

    private WorkspaceOptions Arrange(string id, WorkspaceOptions options) => id switch
    {
        "undecodable-text" => WithSource("class A { String s = \"\u00e9\"; }", options),
        "undecodable-comment" => WithSource("class A { } // \u00e9", options),
        "source-limit" => WithSource($"class A {{ int i = {new string('(', 10_000)}1{new string(')', 10_000)}; }}", options),
        "invisible-package" => WithSource("import jdk.internal.misc.Unsafe; class A { }", options),
        "unreadable-class" => WithSource("class A { lib.B b; }", WithClass(LibraryFiles.Class("lib/B").Bytes[..20], options)),
        "preview-api" => WithSource(
            "class A { lib.B b; }",
            WithClass(new ClassFileBuilder("lib/B").Annotation("Ljdk/internal/javac/PreviewFeature;").ToBytes(), options)),
        "split-package" => WithSource(
            "module app { requires one; requires two; }",
            options with
            {
                ModulePath =
                [
                    scratch.Jar("one.jar", LibraryFiles.Class("org/shared/A")), scratch.Jar("two.jar", LibraryFiles.Class("org/shared/B")),
                ],
            },
            "module-info.java"),
        "unreadable-input" => options with { Sources = ["src/Misspelt.java"] },
        "rule-failed" => WithSource("class A { }", options with { Rules = [new ThrowingRule()] }),
        _ => throw new ArgumentException($"Add the situation that the example of {id} describes.", nameof(id)),
    };

    private WorkspaceOptions WithSource(string text, WorkspaceOptions options, string name = "A.java")
    {
        scratch.Write($"src/{name}", System.Text.Encoding.Latin1.GetBytes(text));
        return options;
    }

    private WorkspaceOptions WithClass(byte[] bytes, WorkspaceOptions options) =>
        options with { ModulePath = [scratch.Jar("lib.jar", ("lib/B.class", bytes))], AddModules = ["lib"] };

    private sealed class ThrowingRule : IRule
    {
        public string Code => "throws";

        public string Version => "1";

        public void Check(RuleContext context) => throw new InvalidOperationException();
    }
}
