using Tame.Frontend.Dialects;
using Tame.Frontend.Tests.Binding;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>Joins as they are printed: one for each case of Smith's Table 5.1.</summary>
public sealed class JoinExampleTests
{
    private const string Classes = """
        interface A {} interface B extends A {} interface C extends A {}
        interface Seq<T> {} interface Rows<T> extends Seq<Seq<T>> {} interface Pair<S, T> {}
        interface Order<T> {} class Num {} class Int extends Num implements Order<Int> {} class Real extends Num implements Order<Real> {}
        interface Odd extends Seq<Seq<Odd>> {} interface Even extends Seq<Seq<Even>> {}
        interface Twice extends Seq<B>, Seq<C> {}
        """;

    [Theory]
    [InlineData("B", "A", "A")]
    [InlineData("null", "B", "B")]
    [InlineData("B", "C", "A")]
    [InlineData("B", "Num", "Object")]
    [InlineData("Seq<B>", "Seq<C>", "Seq<? extends A super B & C>")]
    [InlineData("Seq<Object>", "Seq<B>", "Seq<? super B>")]
    [InlineData("Seq<? extends A>", "Seq<? super A>", "Seq<?>")]
    [InlineData("Seq<? super B>", "Seq<? super C>", "Seq<? super B & C>")]
    [InlineData("Pair<B & C, B>", "Pair<C & B, A>", "Pair<B & C, ? extends A super B>")]
    [InlineData("Seq", "Rows<B>", "Seq")]
    [InlineData("Int", "Real", "Num & Order<?1 extends Num & Order<?1> super Int & Real>")]
    [InlineData("Odd", "Even", "Seq<?1 extends Seq<? extends Seq<?1> super Odd & Even> super Seq<Odd> & Seq<Even>>")]
    [InlineData("Twice", "Seq<A>", "Seq<? extends A super B> & Seq<? extends A super C>")]
    [InlineData("B[]", "C[]", "A[]")]
    [InlineData("int[]", "B[]", "Serializable & Cloneable")]
    [InlineData("int[]", "String", "Serializable")]
    [InlineData("Y", "Z", "X")]
    [InlineData("Y", "C", "A")]
    [InlineData("B & Num", "C & Int", "Num & A")]
    [InlineData("Rows<B>", "Rows<A>", "Rows<? extends A super B> & Seq<? extends Seq<? extends A super B> super Seq<B> & Seq<A>>")]
    public void The_tight_join_is(string left, string right, string expected) => Assert.Equal(expected, Join(Dialect.Join, left, right));

    [Theory]
    [InlineData("B", "A", "A")]
    [InlineData("B", "C", "B | C")]
    [InlineData("Seq<B>", "Seq<? extends A>", "Seq<? extends A>")]
    [InlineData("B & Num", "C[]", "(B & Num) | C[]")]
    public void The_union_is(string left, string right, string expected) => Assert.Equal(expected, Join(Dialect.Union, left, right));

    private static string Join(Dialect dialect, string left, string right)
    {
        var sources = new BoundSources(dialect, $"{Classes} class Probe<X extends B, Y extends X, Z extends X> {{ {left} a; {right} b; }}");
        Assert.Empty(sources.CodesIn(0));
        JavaType join = sources.NewContext().Join(sources.Field("Probe", "a").Type, sources.Field("Probe", "b").Type);
        return join.ToString();
    }
}
