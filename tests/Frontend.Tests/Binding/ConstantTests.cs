namespace Tame.Frontend.Tests.Binding;

public sealed class ConstantTests
{
    [Theory]
    [InlineData("1.0", "1.0")]
    [InlineData("100.0", "100.0")]
    [InlineData("9999999.0", "9999999.0")]
    [InlineData("1e7", "1.0E7")]
    [InlineData("0.001", "0.001")]
    [InlineData("0.00099", "9.9E-4")]
    [InlineData("0.1 + 0.2", "0.30000000000000004")]
    [InlineData("0.1f", "0.1")]
    [InlineData("(double) 0.1f", "0.10000000149011612")]
    [InlineData("2e23", "2.0E23")]
    [InlineData("4.9e-324", "4.9E-324")]
    [InlineData("1.4e-45f", "1.4E-45")]
    [InlineData("-0.0", "-0.0")]
    [InlineData("0.0 / 0", "NaN")]
    [InlineData("-1f / 0", "-Infinity")]
    [InlineData("0.0 / 0 != 0.0 / 0", "true")]
    [InlineData("-5.5 % 2", "-1.5")]
    [InlineData("-2147483648 / -1", "-2147483648")]
    [InlineData("-9223372036854775808L % -1", "0")]
    [InlineData("1 << 33L", "2")]
    [InlineData("1L << 33", "8589934592")]
    [InlineData("-1 >>> 28", "15")]
    [InlineData("(int) 1e20", "2147483647")]
    [InlineData("(byte) 1e20", "-1")]
    [InlineData("(long) (0f / 0)", "0")]
    [InlineData("(int) (char) -1", "65535")]
    [InlineData("(float) 16777217", "1.6777216E7")]
    [InlineData("(char) ('a' + 1)", "b")]
    [InlineData("'a' + 'b' + \"c\" + 'd'", "195cd")]
    [InlineData("true ? 'a' : 0", "a")]
    [InlineData("true ? 'a' : 100000", "97")]
    [InlineData("true ? 'a' : (byte) 1", "97")]
    [InlineData("true ? 1 : 2.0", "1.0")]
    [InlineData("\"a\" + \"b\" == \"ab\"", "true")]
    [InlineData("(String) \"a\"", "a")]
    [InlineData("1 / 0", null)]
    [InlineData("true ? 1 : 1 % 0", null)]
    [InlineData("true ? \"a\" : 1", null)]
    [InlineData("(Object) \"a\"", null)]
    [InlineData("null", null)]
    public void An_expression_has_the_text_that_Java_gives_it(string expression, string? expected) =>
        Assert.Equal(expected, ValueOf(new($"class A {{ static final String X = \"\" + ({expression}); }}"), "A", "X"));

    [Fact]
    public void A_chain_of_constants_may_be_as_long_as_the_program()
    {
        const int Length = 20_000;
        string Half(string own, string other) =>
            $"interface {own} {{ int X0 = 0; "
            + $"{string.Concat(Enumerable.Range(1, Length).Select(i => $"int X{i} = {other}.X{i - 1} + 1;"))} }}";
        Assert.Equal(Length, ValueOf(new(Half("A", "B"), Half("B", "A")), "A", $"X{Length}"));
    }

    [Fact]
    public void A_concatenation_may_have_twenty_thousand_terms() => Assert.Equal(
        new string('a', 20_000),
        ValueOf(new($"interface A {{ String Y = \"a\", X = {string.Join(" + ", Enumerable.Repeat("Y", 20_000))}; }}"), "A", "X"));

    [Fact]
    public void A_string_that_doubles_without_end_is_not_constant()
    {
        string doublings = string.Concat(Enumerable.Range(1, 60).Select(i => $"String X{i} = X{i - 1} + X{i - 1};"));
        Assert.Null(ValueOf(new($"interface A {{ String X0 = \"a\"; {doublings} }}"), "A", "X60"));
    }

    [Theory]
    [InlineData("X")]
    [InlineData("Y")]
    [InlineData("Z")]
    public void Only_what_reaches_a_cycle_is_not_constant_whichever_field_is_asked_first(string first)
    {
        var sources = new BoundSources("interface A { int X = A.Y + A.FREE, Y = X + 1, Z = Y, FREE = 1 + 1; }");
        ValueOf(sources, "A", first);
        Assert.Equal([null, null, null, 2], sources.MembersOf("A").Fields.Select(sources.Classes.ConstantOf));
    }

    private static object? ValueOf(BoundSources sources, string owner, string name) =>
        sources.Classes.ConstantOf(sources.Field(owner, name));
}
