using Tame.Frontend.Dialects;
using Tame.Frontend.Relations;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>The lemmas of "Java Wildcards Meet Definition-Site Variance", over generated class tables and types.</summary>
public sealed class VarJLawTests
{
    private static readonly Variance[] All = Enum.GetValues<Variance>();

    [Fact]
    public void The_transform_is_that_of_figure_2()
    {
        Variance[] order = [Variance.Covariant, Variance.Contravariant, Variance.Bivariant, Variance.Invariant];
        IEnumerable<string> rows =
            order.Select(outer => string.Concat(order.Select(inner => "+-*o"[Array.IndexOf(order, outer.Transform(inner))])));
        Assert.Equal(["+-*o", "-+*o", "****", "oo*o"], rows);
    }

    [Fact]
    public void The_lattice_is_that_of_figure_1()
    {
        Assert.Equal(Variance.Bivariant, Variance.Covariant.Join(Variance.Contravariant));
        Assert.Equal(Variance.Invariant, Variance.Covariant.Meet(Variance.Contravariant));
        Assert.All(All, variance => Assert.True(Variance.Invariant.IsAtMost(variance) && variance.IsAtMost(Variance.Bivariant)));
    }

    [Fact]
    public void Subtyping_agrees_with_the_rules_of_figure_6()
    {
        int proved = 0;
        World.ForEach("varj", world =>
        {
            var oracle = new VarJOracle(world.Types.Classes);
            foreach ((JavaType sub, JavaType super) in world.Pairs())
            {
                if (world.IsSubtype(sub, super) is not { } holds || oracle.IsSubtype(sub, super, world.Variables()) is not { } expected)
                    continue;
                proved += holds && sub != super && super != ClassType.Object ? 1 : 0;
                Assert.True(holds == expected, $"{sub} <: {super} is {holds}");
            }
        });
        Assert.True(proved > 500, $"only {proved} subtypings were generated");
    }

    /// <summary>Lemma 1: if v ≤ var(X; B) and v(T; U), then [T/X]B &lt;: [U/X]B.</summary>
    [Fact]
    public void Subtyping_lifts_through_a_type_as_its_variance_says()
    {
        int lifted = 0;
        World.ForEach("varj", world =>
        {
            TypeContext types = world.Types;
            var occurrences = new Occurrences(types);
            (JavaType Low, JavaType High)[] related =
                [.. world.Pairs().Where(pair => pair.Item1 != pair.Item2 && types.IsSubtype(pair.Item1, pair.Item2)).Take(20)];
            foreach ((TypeVariable variable, JavaType type) in world.Variables()
                .SelectMany(x => world.All.Where(b => b.Mentions([x])).Select(b => (x, b))))
            {
                Variance variance = occurrences.Of(variable, type);
                IEnumerable<(JavaType, JavaType)> pairs =
                [
                    .. Variance.Covariant.IsAtMost(variance) ? related : [],
                    .. Variance.Contravariant.IsAtMost(variance) ? related.Select(pair => (pair.High, pair.Low)) : [],
                    .. variance == Variance.Bivariant ? world.All.Zip(world.All.Skip(1)) : [],
                ];
                foreach ((JavaType from, JavaType to) in pairs.Where(
                    pair => MayStandFor(world, variable, pair.Item1) && MayStandFor(world, variable, pair.Item2)))
                {
                    (JavaType sub, JavaType super) = (types.Substitute(type, [variable], [from]), types.Substitute(type, [variable], [to]));
                    if (!IsConsistent(types, sub) || !IsConsistent(types, super))
                        continue;
                    lifted++;
                    Assert.True(world.IsSubtype(sub, super) != false,
                        $"{type} is {variance} in {variable}, but {sub} is not below {super}");
                }
            }
        });
        Assert.True(lifted > 1000, $"only {lifted} liftings were generated");
    }

    private static bool MayStandFor(World world, TypeVariable variable, JavaType type) => world.Variables().All(other =>
    {
        Bounds bounds = world.Types.Store.Rewrite(world.Types.Classes.Bounds(other), new Substitution([variable], [type]));
        JavaType value = other == variable ? type : other;
        return world.Types.IsSubtype(value, bounds.Upper) && (bounds.Lower is null || world.Types.IsSubtype(bounds.Lower, value));
    });

    // Java lets a wildcard's bound be a variable that only might fit, so substitution can empty a range.
    private static bool IsConsistent(TypeContext types, JavaType type) => types.LocationsIn(type).TrueForAll(location =>
        location.Part is not ClassType generic
        || generic.Arguments.Index().All(one => one.Item is not WildcardType wildcard
            || (types.DeclaredBounds(generic, one.Index) is var declared
                && types.IsSubtype(wildcard.Lower ?? NullType.Instance, declared.Upper)
                && types.IsSubtype(declared.Lower ?? NullType.Instance, wildcard.Upper ?? ClassType.Object))));
}
