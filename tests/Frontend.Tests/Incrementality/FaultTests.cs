using Tame.Frontend.Builds;
using Tame.Frontend.Compilations;
using Tame.Frontend.Dialects;
using Tame.Frontend.Hosts;
using Tame.Frontend.Relations;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Incrementality;

public sealed class FaultTests
{
    [Fact]
    public async Task A_fault_on_one_file_is_reported_for_it_and_is_not_cached()
    {
        using var scratch = new ScratchFolder();
        scratch.Write("src/Joins.java", "class Joins { void f(boolean b) { var x = b ? \"\" : new StringBuilder(); } }");
        scratch.Write("src/Wrong.java", "class Wrong extends Joins { int x = \"\"; }");
        var faulty = new BuildSettings(scratch.Stored()) { Dialect = Dialect.Java with { Rules = new FaultyRules() } };
        using (var builder = new Builder(faulty, new HostRules([])))
        {
            Snapshot faulted = builder.Check(null, default);
            Assert.Equal(CheckOutcome.Fault, faulted.Outcome);
            Assert.Equal(
                [("src/Joins.java", "internal-error"), ("src/Wrong.java", "incompatible-types")],
                faulted.Diagnostics.Select(item => (item.Path, item.Code)));
            Assert.Equal(["src/Joins.java"], builder.Check(null, default).CheckedFiles);
        }
        Snapshot mended = await Checks.OnceAsync(scratch.Stored());
        Assert.Equal(["src/Joins.java"], mended.CheckedFiles);
        Assert.Equal(CheckOutcome.Errors, mended.Outcome);
    }

    private sealed class FaultyRules : JavaRules
    {
        public override JavaType Join(TypeContext types, ReadOnlySpan<JavaType> parts) => throw new InvalidCastException("a planted fault");
    }
}
