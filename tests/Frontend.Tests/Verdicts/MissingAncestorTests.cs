using Tame.Frontend.Tests.ClassFiles;
using Tame.Frontend.Tests.Incrementality;

namespace Tame.Frontend.Tests.Verdicts;

/// <summary>A jar has a class but not its superclass, as when one of a project's dependencies is left off the class path.</summary>
public sealed class MissingAncestorTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [SkippableTheory]
    [InlineData("given.absent(); given.alsoAbsent();")]
    [InlineData("int size = given.absent;")]
    [InlineData("Runnable task = given;")]
    [InlineData("Runnable task = given::absent;")]
    [InlineData("for (Object item : given) { }")]
    public async Task A_use_that_needs_the_ancestor_is_one_error(string statements) =>
        Assert.Equal(["unreadable-class"], await CodesAsync(statements));

    [SkippableFact]
    public async Task A_use_that_does_not_need_it_is_none() => Assert.Empty(await CodesAsync("lib.Child same = given;"));

    private async Task<string[]> CodesAsync(string statements)
    {
        string jar = scratch.Jar("lib.jar", ("lib/Child.class", new ClassFileBuilder("lib/Child", "lib/Parent").ToBytes()));
        scratch.Put("src/Use.java", $"class Use {{ void use(lib.Child given) {{ {statements} }} }}");
        Snapshot snapshot = await Checks.OnceAsync(new WorkspaceOptions
        {
            WorkingDirectory = scratch.Root,
            Sources = ["src"],
            ClassPath = [jar],
            Jdk = InstalledJdk.Require().Home,
        });
        return [.. snapshot.Diagnostics.Select(diagnostic => diagnostic.Code)];
    }
}
