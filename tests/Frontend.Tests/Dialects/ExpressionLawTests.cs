namespace Tame.Frontend.Tests.Dialects;

/// <summary>Whole checks over generated class tables, which reach the searches that no single question does.</summary>
public sealed class ExpressionLawTests
{
    [Theory]
    [MemberData(nameof(World.DialectNames), MemberType = typeof(World))]
    public void A_var_takes_any_conditional(string dialect) => World.ForEach(dialect, count: 15, types: 10, property: world =>
    {
        string[] errors = world.ErrorsIn(ForEachPair(world, (a, b) => $"var either = c ? f{a} : f{b}; Object seen = either;"));
        // The type of a var cannot be the null type.
        Assert.All(errors, code => Assert.Contains(code, (string[])["undecided-subtype", "cannot-infer-variable"]));
    });

    [Theory]
    [MemberData(nameof(World.DialectNames), MemberType = typeof(World))]
    public void A_cast_or_a_generic_call_gets_a_verdict(string dialect) => World.ForEach(dialect, count: 15, types: 10, property: world =>
    {
        string calls = ForEachPair(world, (a, b) => $"Object cast = ({world.Written[b]}) f{a}; f{b} = pick(pick(f{a}, f{b}), f{b});");
        string[] errors = world.ErrorsIn($"<U> U pick(U a, U b) {{ return a; }}\n{calls}");
        Assert.All(errors, code => Assert.Contains(code, (string[])["undecided-subtype", "inference-failed", "invalid-cast"]));
    });

    private static string ForEachPair(World world, Func<int, int, string> statements) => string.Concat(
        from a in Enumerable.Range(0, world.Written.Length)
        from b in Enumerable.Range(0, world.Written.Length)
        select $"void m{a}_{b}(boolean c) {{ {statements(a, b)} }}\n");
}
