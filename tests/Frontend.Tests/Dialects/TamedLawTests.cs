using Tame.Frontend.Dialects;
using Tame.Frontend.Relations;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>The theorems of "Taming Wildcards", over generated class tables and types.</summary>
public sealed class TamedLawTests
{
    [Fact]
    public void Subtyping_lies_between_the_rules_with_syntactic_and_with_mutual_equivalence()
    {
        int proved = 0;
        World.ForEach("tamed", types: 60, property: world =>
        {
            (TateOracle strict, TateOracle loose) = (new(world.Types.Classes, false), new(world.Types.Classes, true));
            foreach ((JavaType sub, JavaType super) in world.Pairs())
            {
                bool holds = world.Types.IsSubtype(sub, super);
                proved += holds && sub != super && super != ClassType.Object ? 1 : 0;
                Assert.True((holds ? loose : strict).IsSubtype(sub, super, world.Variables()) != !holds, $"{sub} <: {super} is {holds}");
            }
        });
        Assert.True(proved > 500, $"only {proved} subtypings were generated");
    }

    [Fact]
    public void No_question_is_undecided_and_none_needs_the_guard_for_broken_declarations() => World.ForEach("tamed", world =>
    {
        foreach (JavaType type in world.All)
            Assert.False(new Divergence(world.Types, type, type).BreaksRestriction, $"{type} reaches a broken restriction");
        foreach ((JavaType sub, JavaType super) in world.Pairs())
            Assert.NotNull(world.IsSubtype(sub, super));
    });

    [Fact]
    public void Canonicalization_is_idempotent_and_preserves_subtyping()
    {
        int changed = 0;
        World.ForEach("tamed", types: 80, property: world =>
        {
            foreach (JavaType type in world.All)
            {
                JavaType canonical = new CanonicalForms(world.Types).Of(type);
                Assert.Same(canonical, new CanonicalForms(world.Types).Of(canonical));
                changed += canonical == type ? 0 : 1;
                foreach (JavaType other in canonical == type ? [] : world.All)
                {
                    Assert.True(world.IsSubtype(type, other) == world.IsSubtype(canonical, other),
                        $"{type} and {canonical} differ below {other}");
                    Assert.True(world.IsSubtype(other, type) == world.IsSubtype(other, canonical),
                        $"{type} and {canonical} differ above {other}");
                }
            }
        });
        Assert.True(changed > 50, $"only {changed} types had a redundant part");
    }

    [Fact]
    public void A_lazy_join_is_below_every_common_supertype_closed_or_opened() => World.ForEach("tamed", count: 25, property: world =>
    {
        Dictionary<JavaType, JavaType[]> above =
            world.All.ToDictionary(sub => sub, sub => Array.FindAll(world.All, super => world.Types.IsSubtype(sub, super)));
        foreach ((JavaType a, JavaType b) in world.Pairs())
        {
            foreach (JavaType common in above[a].Intersect(above[b]).Where(common => common != ClassType.Object))
            {
                JavaType join = world.Types.Join(a, b);
                Assert.True(world.Types.IsSubtype(join, common), $"the join of {a} and {b} is not below {common}");
                Assert.True(world.Types.IsSubtype(world.Types.Capture(join), common),
                    $"the opened join of {a} and {b} is not below {common}");
            }
        }
    });

    [Fact]
    public void A_join_leaves_as_a_shared_type_above_both_inputs() => World.ForEach("tamed", types: 20, count: 25, property: world =>
    {
        foreach ((JavaType a, JavaType b) in world.Pairs())
        {
            JavaType plain = world.Types.Rules.Denote(world.Types, world.Types.Join(a, b));
            Assert.True(plain.IsShared && world.Types.IsSubtype(a, plain) && world.Types.IsSubtype(b, plain),
                $"{plain} is no join of {a} and {b}");
        }
    });
}
