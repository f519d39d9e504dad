using Tame.TypeDb.Classes;
using Tame.TypeDb.Dependencies;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Tests.Dependencies;

public sealed class RelationSessionTests
{
    private static readonly RelationKey Key = new(RelationKind.Subtype, ClassType.String, ClassType.Object);
    private static readonly uint Consulted = new Fact(FactKind.Outline, KnownClasses.Number.BinaryName).ShortKey;

    private readonly ClassTable classes = new(new TypeStore(), _ => []);
    private readonly RelationTable table = new();
    private int computations;

    [Fact]
    public void A_hit_records_what_the_computation_read()
    {
        Assert.Equal([Consulted], Ask(isFinal: true));
        Assert.Equal([Consulted], Ask(isFinal: true));
        Assert.Equal((1, Key), (computations, Assert.Single(table.Computed)));
    }

    [Fact]
    public void An_answer_that_is_not_final_is_not_kept_but_its_reads_are()
    {
        Assert.Equal([Consulted], Ask(isFinal: false));
        Assert.Equal([Consulted], Ask(isFinal: false));
        Assert.Equal(2, computations);
        Assert.Empty(table.Computed);
    }

    private uint[] Ask(bool isFinal)
    {
        var lookup = new ClassLookup(classes, new ReadSet());
        new RelationSession(table).GetOrCompute(Key, lookup, lookup, (_, tracked) =>
        {
            computations++;
            return new RelationAnswer(tracked.Outline(KnownClasses.Number).IsMissing, null, isFinal);
        });
        return lookup.Reads.ShortKeys();
    }
}
