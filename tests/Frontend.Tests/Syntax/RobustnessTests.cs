using Tame.Frontend.Syntax;

namespace Tame.Frontend.Tests.Syntax;

public sealed class RobustnessTests
{
    private static readonly byte[][] Sources =
    [
        .. Directory.GetFiles(Checkout.PathOf("tests/Fixtures"), "*.java", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            .Select(File.ReadAllBytes),
    ];

    [Fact]
    public void Damaged_sources_parse_and_both_passes_agree() => Assert.All(Enumerable.Range(0, 5_000), seed =>
    {
        var random = new Random(seed);
        byte[] source = Sources[random.Next(Sources.Length)];
        for (int edits = random.Next(1, 5); edits > 0; edits--)
            source = Damage(source, random);
        var options = new LanguageOptions(random.Next(8, 26), (SyntaxExtensions)random.Next(256));
        var parsed = new Parsed(SourceText.Decode(source, null), options);
        Assert.All(parsed.Bag.All, each => Assert.True(each.Start >= 0 && each.Start <= each.End && each.End <= parsed.Text.Utf8.Length));
        Assert.Equal(TreeText.Outline(parsed.Unit), TreeText.Outline(parsed.Declarations));
    });

    [Theory]
    [InlineData("String s = \"\"", " + a.b()", ";")]
    [InlineData("Object o = a", ".b(c)", ";")]
    [InlineData("Object o = ", "a ? b : ", "c;")]
    [InlineData("void f() { ", "if (a) b(); else ", "; }")]
    [InlineData("int[] a = { ", "b + c + d + e + f, ", "};")]
    [InlineData("Object o = f(", "a < b, ", "c);")]
    public void Generated_code_is_ordinary(string before, string repeated, string after) =>
        Assert.Empty(new Parsed($"class A {{ {before}{Repeat(repeated, 50_000)}{after} }}").Diagnostics);

    [Theory]
    [InlineData("int a = ", "(")]
    [InlineData("int a = ", "-(int) ")]
    [InlineData("int a = ", "b = ")]
    [InlineData("int a = ", "b -> ")]
    [InlineData("int a = ", "b ? ")]
    [InlineData("int a = ", "b + ")]
    [InlineData("int a = ", "b.")]
    [InlineData("int a = ", "{")]
    [InlineData("int a = new int", "[1]")]
    [InlineData("int a = b instanceof ", "R(")]
    [InlineData("int", "[]")]
    [InlineData("", "A<")]
    [InlineData("", "a.")]
    [InlineData("", "exists<X> ")]
    [InlineData("", "@A(")]
    [InlineData("", "class B {")]
    [InlineData("", "{")]
    [InlineData("{", "a: ")]
    [InlineData("{", "if (a) ")]
    [InlineData("{", "switch (a) { case 1: ")]
    [InlineData("{", "new A() { void f() {")]
    public void Past_a_limit_there_is_one_error(string before, string repeated) => Parsed.OnLargeStack(() =>
    {
        var parsed =
            new Parsed($"class A {{ {before}{Repeat(repeated, 200_000)}", new LanguageOptions(Extensions: SyntaxExtensions.Existentials));
        Assert.Equal(["1:source-limit"], parsed.Diagnostics);
        Assert.Equal(TreeText.Outline(parsed.Unit), TreeText.Outline(parsed.Declarations));
    });

    [Fact]
    public void A_file_that_is_not_Java_gets_a_bounded_number_of_errors() =>
        Assert.Equal(Limits.SyntaxErrors + 1, new Parsed(Repeat("# a heading\n", 10_000)).Diagnostics.Length);

    [Fact]
    public void A_huge_file_is_refused() =>
        Assert.Equal(["1:source-limit"], new Parsed(SourceText.Decode(new byte[Limits.FileBytes + 1], null)).Diagnostics);

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static byte[] Damage(byte[] source, Random random)
    {
        int at = random.Next(source.Length + 1), end = Math.Min(source.Length, at + random.Next(12)), to = random.Next(source.Length + 1);
        return random.Next(8) switch
        {
            0 => source[..at],
            1 => [.. source[..at], (byte)random.Next(256), .. source[at..]],
            2 or 3 => [.. source[..at], random.GetItems("{}()[]<>;,.@\"'\\"u8, 1)[0], .. source[at..]],
            4 or 5 => [.. source[..to], .. source[at..end], .. source[to..]],
            _ => [.. source[..at], .. source[end..]],
        };
    }
}
