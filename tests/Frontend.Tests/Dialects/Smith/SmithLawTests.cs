using Tame.Frontend.Relations;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>Subtyping and joins in the union and join dialects, over generated class tables and types.</summary>
public sealed class SmithLawTests
{
    [Theory]
    [InlineData("union")]
    [InlineData("join")]
    public void Subtyping_agrees_with_the_thesis(string dialect)
    {
        int proofs = 0;
        World.ForEach(dialect, types: 30, property: world =>
        {
            var thesis = new ThesisRules(world.Types.Classes, hasUnions: dialect == "union");
            foreach ((JavaType sub, JavaType super) in Pairs(WithJoins(world)))
            {
                if (thesis.IsSubtype(sub, super) is not { } expected)
                    continue;
                proofs += expected && sub != super ? 1 : 0;
                Assert.True(expected == (world.IsSubtype(sub, super) == true), $"the thesis says {expected} of {sub} <: {super}");
            }
        });
        Assert.True(proofs > 2000, $"only {proofs} questions had a proof");
    }

    [Theory]
    [InlineData("union")]
    [InlineData("join")]
    public void Subtyping_is_transitive_through_joins(string dialect) => World.ForEach(dialect, types: 30, property: world =>
    {
        JavaType[] all = WithJoins(world);
        ILookup<JavaType, JavaType> above =
            Pairs(all).Where(pair => world.IsSubtype(pair.A, pair.B) == true).ToLookup(pair => pair.A, pair => pair.B);
        foreach ((JavaType low, JavaType middle, JavaType high)
            in all.SelectMany(a => above[a].SelectMany(b => above[b].Select(c => (a, b, c)))))
            Assert.True(world.IsSubtype(low, high) != false, $"{low} <: {middle} <: {high}, but the ends are unrelated");
    });

    [Theory]
    [InlineData("union")]
    [InlineData("join")]
    public void A_join_is_the_least_of_the_generated_common_supertypes(string dialect)
    {
        int compared = 0;
        World.ForEach(dialect, types: 120, property: world =>
        {
            JavaType[] candidates = WithJoins(world);
            JavaType[] inputs = [.. world.All.Take(16), .. candidates.TakeLast(3)];
            ILookup<JavaType, JavaType> above = inputs.SelectMany(input => candidates.Select(candidate => (input, candidate)))
                .Where(pair => world.IsSubtype(pair.input, pair.candidate) == true)
                .ToLookup(pair => pair.input, pair => pair.candidate);
            foreach ((JavaType a, JavaType b) in Pairs(inputs))
            {
                JavaType join = world.Types.Join(a, b);
                Assert.True(join.IsClosed() && !join.Has(TypeTraits.Captured), $"the join of {a} and {b} is malformed: {join}");
                Assert.True(
                    world.IsSubtype(a, join) != false && world.IsSubtype(b, join) != false, $"{join} is not above both {a} and {b}");
                foreach (JavaType common in above[a].Intersect(above[b]).Where(common => common != ClassType.Object && a != b))
                {
                    compared++;
                    Assert.True(world.IsSubtype(join, common) != false, $"{common} is above {a} and {b}, but not above their join {join}");
                }
            }
        });
        Assert.True(compared > 2000, $"only {compared} common supertypes were generated");
    }

    [Fact]
    public void The_tight_join_is_at_least_as_tight_as_the_table()
    {
        int compared = 0;
        World.ForEach("join", types: 16, property: world =>
        {
            var thesis = new ThesisRules(world.Types.Classes, hasUnions: false);
            foreach ((JavaType a, JavaType b) in Pairs(world.All))
            {
                // Where the table leaves its own captures in the result, that is not above the inputs.
                if (thesis.Join(a, b) is not { } table || table.Has(TypeTraits.Captured))
                    continue;
                compared += table.Has(TypeTraits.Wildcard) ? 1 : 0;
                JavaType join = world.Types.Join(a, b);
                Assert.True(thesis.IsSubtype(join, table) != false, $"of {a} and {b}, the table gives {table}, which is not above {join}");
            }
        });
        Assert.True(compared > 300, $"only {compared} joins had a wildcard");
    }

    private static IEnumerable<(JavaType A, JavaType B)> Pairs(JavaType[] all) => all.SelectMany(a => all.Select(b => (a, b)));

    /// <summary>
    /// No program can write a union or a wildcard reference, so they come from joins. Recursive ones are rare, and all kept.
    /// </summary>
    private static JavaType[] WithJoins(World world)
    {
        JavaType[] joins = [.. Pairs([.. world.All.Take(20)]).Select(pair => world.Types.Join(pair.A, pair.B)).Except(world.All)];
        JavaType[] chosen = [.. joins.Where((_, i) => i % 8 == 0).Take(10).Union(joins.Where(join => join.Has(TypeTraits.Index)).Take(8))];
        ClassSymbol container = world.Types.Store.Class("P");
        bool isUnbounded = world.Types.Classes.Header(container).Bounds[0] == Bounds.None;
        IEnumerable<JavaType> nested = chosen.Take(isUnbounded ? 4 : 0).Select(join => world.Types.Store.Parameterized(container, [join]));
        return [.. world.All, .. nested, .. chosen];
    }
}
