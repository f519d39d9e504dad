using Tame.Frontend.Relations;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>The laws that every dialect keeps, over generated class tables and types.</summary>
public sealed class SubtypingLawTests
{
    [Theory]
    [MemberData(nameof(World.DialectNames), MemberType = typeof(World))]
    public void Subtyping_is_reflexive(string dialect) => World.ForEach(dialect, world =>
    {
        // The engine answers equal handles at once, so the rules are reached through the type's capture.
        foreach (JavaType type in world.All)
        {
            Assert.True(world.IsSubtype(type, type), $"{type} is not below itself");
            Assert.True(world.IsSubtype(world.Types.Capture(type), type) != false, $"{type} is not above its capture");
        }
    });

    [Theory]
    [MemberData(nameof(World.DialectNames), MemberType = typeof(World))]
    public void Subtyping_is_transitive(string dialect)
    {
        int chains = 0;
        World.ForEach(dialect, types: 100, property: generated =>
        {
            World world = generated.AsSpecified;
            Dictionary<JavaType, JavaType[]> above = world.All.ToDictionary(
                sub => sub,
                sub => Array.FindAll(world.All, super => super != sub && super != ClassType.Object && world.IsSubtype(sub, super) == true));
            foreach ((JavaType low, JavaType middle, JavaType high)
                in world.All.SelectMany(a => above[a].SelectMany(b => above[b].Select(c => (a, b, c)))))
            {
                chains++;
                Assert.True(world.IsSubtype(low, high) != false, $"{low} <: {middle} <: {high}, but the ends are unrelated");
            }
        });
        Assert.True(chains > 500, $"only {chains} chains were generated");
    }

    [Theory]
    [MemberData(nameof(World.DialectNames), MemberType = typeof(World))]
    public void A_join_is_above_both_inputs(string dialect) => World.ForEach(dialect, types: 24, property: world =>
    {
        foreach ((JavaType a, JavaType b) in world.All.SelectMany(a => world.All.Select(b => (a, b))))
        {
            // An expression's type has been captured by the time that it is joined.
            (JavaType left, JavaType right) = (world.Types.Capture(a), world.Types.Capture(b));
            JavaType join = world.Types.Join(left, right);
            Assert.True(
                world.IsSubtype(left, join) != false && world.IsSubtype(right, join) != false, $"{join} is not above both {a} and {b}");
        }
    });
}
