using Tame.Frontend.Dialects;
using Tame.Frontend.Queries;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;
using Tame.Frontend.Tests.Binding;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>What a fixture's markers cannot say: which types come out, and where there is no warning.</summary>
public sealed class TamedTests
{
    private const string Classes = """
        interface Seq<T> { void add(T item); T head(); }
        interface Table<K, V> {}
        interface Ranked<T> {}
        class Base {}
        class Left extends Base implements Ranked<Left> {}
        class Right extends Base implements Ranked<Right> {}
        class Plain extends Base {}

        """;

    [Theory]
    [InlineData("Seq<Left>", "Seq<Right>", "exists<X1 extends Base & Ranked<X1>> Seq<X1>")]
    [InlineData("Seq<Left>", "Seq<Plain>", "Seq<? extends Base>")]
    [InlineData("Table<Left, Left>", "Table<Plain, Plain>", "exists<X1 extends Base> Table<X1, X1>")]
    [InlineData("Seq<Seq<Left>>", "Seq<Seq<Plain>>", "exists<X1 extends Base> Seq<Seq<X1>>")]
    [InlineData("Seq<Left>", "Seq<Base>", "exists<X1 extends Base super Left> Seq<X1>")]
    [InlineData("Seq<? super Left>", "Seq<Base>", "Seq<? super Left>")]
    [InlineData("Left", "Right", "exists<X1 extends Base & Ranked<X1>> Base & Ranked<X1>")]
    [InlineData("Left", "Plain", "Base")]
    public void A_join_leaves_a_check_as_a_plain_existential(string a, string b, string expected)
    {
        var sources = new BoundSources(Dialect.Tamed, $"{Classes}class Use {{ {a} a; {b} b; {expected} written; }}");
        TypeContext types = sources.NewContext();
        JavaType plain = types.Rules.Denote(types, types.Join(sources.Field("Use", "a").Type, sources.Field("Use", "b").Type));
        Assert.Equal(expected, plain.ToString());
        Assert.Same(sources.Field("Use", "written").Type, plain);
        Assert.Empty(sources.CodesIn(0));
    }

    [Theory]
    [InlineData("same(c ? a : b).toString();", "Seq<?>")]
    [InlineData("Seq<? super Left> s = same(c ? a : b);", "Seq<? super Left>")]
    public void A_lazy_type_keeps_the_constraints_that_were_used(string statement, string expected)
    {
        var sources = new BoundSources(
            Dialect.Tamed,
            $"{Classes}abstract class Use {{ abstract <T> Seq<T> same(Seq<T> s); "
                + $"void run(boolean c, Seq<Base> a, Seq<Ranked<Left>> b) {{ {statement} }} }}");
        TypeContext types = sources.NewContext();
        MethodCall call = SyntaxNodes.Of(sources.Check(0).Unit).Select(placed => placed.Node).OfType<MethodCall>()
            .Single(found => found.Name.Name.Text == "same");
        Assert.Equal(expected, types.Rules.Denote(types, call.Type).ToString());
    }

    [Theory]
    [InlineData("rank(head(words))")]
    [InlineData("rank(same(\"text\"))")]
    [InlineData("rank(this.<String>any())")]
    [InlineData("first(any(), 1)")]
    public void Inference_that_cannot_change_the_overload_is_silent(string call) => Assert.Empty(new BoundSources(
        Dialect.Tamed,
        $$"""
        {{Classes}}abstract class Use {
            abstract <T> T head(Seq<T> s);
            abstract <T> T same(T item);
            abstract <T> T any();
            abstract int rank(Object o);
            abstract int rank(String s);
            abstract int first(String s, int n);
            abstract int first(Integer i, String s);
            int run(Seq<String> words) { return {{call}}; }
        }
        """).CodesIn(0));
}
