using Tame.Frontend.Tests.Incrementality;

namespace Tame.Frontend.Tests.Verdicts;

/// <summary>Not a fixture, because those are also given to javac, which never finishes this program.</summary>
public sealed class GrowingBoundsTests
{
    [SkippableFact]
    public async Task Inference_ends_when_each_bound_implies_a_larger_one()
    {
        using var scratch = new ScratchFolder();
        scratch.Write("src/Use.java", """
            class Use {
                interface Source<T> { }
                static class Tower<T> implements Source<Tower<Tower<T>>> { }
                <T extends Source<? extends T>> void climb(T item) { }
                void use(Tower<String> tower) { climb(tower); }
                int stillChecked() { return "no"; }
            }
            """);
        Snapshot snapshot = await Checks.OnceAsync(
            new WorkspaceOptions { WorkingDirectory = scratch.Root, Sources = ["src"], Jdk = InstalledJdk.Require().Home });
        Assert.Equal([5, 6], snapshot.Diagnostics.Select(diagnostic => diagnostic.Line));
    }
}
