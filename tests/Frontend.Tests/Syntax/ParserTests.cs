using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Syntax;

public sealed class ParserTests
{
    private const SyntaxExtensions Everything = (SyntaxExtensions)~0;

    [Theory]
    [InlineData("a - b - c * d", "[[a Subtract b] Subtract [c Multiply d]]")]
    [InlineData("a || b && c | d ^ e & f", "[a ConditionalOr [b ConditionalAnd [c Or [d Xor [e And f]]]]]")]
    [InlineData("a >>>= b >>= c >> d >= e", "[a UnsignedShiftRight= [b ShiftRight= [[c ShiftRight d] GreaterOrEqual e]]]")]
    [InlineData("a ? b : c ? d : e", "[a ? b : [c ? d : e]]")]
    [InlineData("(a) - (int) -b", "[(a) Subtract [cast int [Minus b]]]")]
    [InlineData("(a < b & c > d)", "([[a Less b] And [c Greater d]])")]
    [InlineData("f(a < b, c > d)", "f([a Less b], [c Greater d])")]
    [InlineData("f(a.B<b, c>::d)", "f([type a.B<b, c>]::d)")]
    [InlineData("(A & B<C>) (D<E> x, int... y) -> x", "[cast [A & B<C>] [D<E> x, int[] y -> x]]")]
    [InlineData("a instanceof B & c", "[[a is B] And c]")]
    [InlineData("a + b instanceof C(var d, E<F> g) == h", "[[[a Add b] is C(d, E<F> g)] Equal h]")]
    [InlineData("-a++ + ~--b", "[[Minus [PostIncrement a]] Add [Complement [PreDecrement b]]]")]
    [InlineData("a.b[][].class", "[class a.b[][]]")]
    [InlineData("new int[a][b][]", "[new int[][][] a, b]")]
    public void Expressions_group_as_the_grammar_says(string source, string expected) =>
        Assert.Equal(expected, TreeText.Of(Parsed.Expression(source)));

    [Theory]
    [InlineData("a + b", 2)]
    [InlineData("a.b", 1)]
    [InlineData("a.b(c)", 3)]
    [InlineData("a ? b : c", 2)]
    [InlineData("a -> b", 0)]
    [InlineData("a::b", 0)]
    [InlineData("a.new B()", 2)]
    public void An_expression_has_the_position_of_the_caret_of_javac(string source, int offset)
    {
        Expression expression = Parsed.Expression(source);
        Assert.Equal((offset, source.Length), (expression.Position - expression.Start, expression.End - expression.Start));
    }

    [Theory]
    [InlineData("S<? extends A super B>", "S<? extends A super B>")]
    [InlineData("exists<X extends A super B, Y> P<X, X>[]", "[Exists X extends A super B, Y. P<X, X>[]]")]
    [InlineData("forall<X> S<X>", "[ForAll X. S<X>]")]
    [InlineData("A & B | S<null>", "[[A & B] | S<NullTypeSyntax>]")]
    [InlineData("(A | B)[]", "[A | B][]")]
    public void The_types_of_dialects_need_their_extensions(string source, string expected)
    {
        DiagnosticBag allowed = new(), refused = new();
        TypeSyntax type =
            JavaParser.ParseType(SourceText.From(source), new NameTable(), new LanguageOptions(Extensions: Everything), allowed);
        JavaParser.ParseType(SourceText.From(source), new NameTable(), new LanguageOptions(), refused);
        Assert.Equal(expected, TreeText.Of(type));
        Assert.Empty(allowed.All);
        Assert.Equal([SyntaxCodes.NeedsDialect], refused.All.Select(diagnostic => diagnostic.Code).Distinct());
    }

    [Theory]
    [InlineData("")]
    [InlineData("List<")]
    [InlineData("List<String> x")]
    public void A_query_must_be_one_whole_type(string source)
    {
        var bag = new DiagnosticBag();
        JavaParser.ParseType(SourceText.From(source), new NameTable(), new LanguageOptions(), bag);
        Assert.Equal(SyntaxCodes.Expected, Assert.Single(bag.All).Code);
    }

    [Theory]
    [InlineData("T extends Comparable<T>, U")]
    [InlineData("<T extends Comparable<T>, U>")]
    public void Type_parameters_parse_with_or_without_brackets(string source) => Assert.Equal(
        ["T extends Comparable<T>", "U"],
        JavaParser.ParseTypeParameters(SourceText.From(source), new NameTable(), new LanguageOptions(), new DiagnosticBag())
            .Select(TreeText.Of));

    [Theory]
    [InlineData("module m {}", 9)]
    [InlineData("interface I { private void f() {} }", 9)]
    [InlineData("class A { void f() { try (a) {} } }", 9)]
    [InlineData("class A { String s = \"\"\"\n\"\"\"; }", 15)]
    [InlineData("class A { void f() { enum E {} } }", 16)]
    [InlineData("non-sealed class A permits B {}", 17)]
    [InlineData("class A { void f() { switch (a) { case B b when (c) -> {} } } }", 21)]
    [InlineData("class A { boolean b = a instanceof B(); }", 21)]
    [InlineData("class A { B b = _ -> 1; }", 22)]
    [InlineData("import module java.base;", 25)]
    [InlineData("int a; void main() {}", 25)]
    public void A_feature_needs_its_release(string source, int release)
    {
        Assert.Empty(new Parsed(source, new LanguageOptions(release)).Diagnostics);
        Assert.Equal(["1:needs-release"], new Parsed(source, new LanguageOptions(release - 1)).Diagnostics);
    }

    [Fact]
    public void Transitive_may_name_a_module()
    {
        ModuleSyntax module =
            new Parsed("open module m { requires transitive; requires static transitive a.b; provides A with B, C; }").Unit.Module;
        Assert.Equal(
            [("transitive", false, 0), ("a.b", true, 0), ("A", false, 2)],
            module.Directives.Select(directive => (TreeText.Of(directive.Name), directive.IsTransitive, directive.Targets.Length)));
    }

    [Fact]
    public void The_declaration_pass_keeps_only_what_may_be_constant()
    {
        var parsed = new Parsed(
            "class A { final int a = 1 + B.c, b = f(); int c = 1; final Object d = 1; void f() { g('}', \"}\"); /* } */ } int e; }");
        MemberSyntax[] members = parsed.Declarations.Classes[0].Members;
        Assert.Equal(
            [true, false, false, false, false], members.OfType<VariableDeclarator>().Select(field => field.Initializer is not null));
        Assert.Empty(members.OfType<MethodSyntax>().Single().Body.Statements);
    }

    [Theory]
    [InlineData("class A {\nvoid f() { if (a) {\n}\nvoid g() {}\nint h;\n}", "4:misplaced")]
    [InlineData("class A {\nvoid f()\na(); }\nvoid g() {}\nint h;\n}", "2:syntax")]
    [InlineData("class A {\nvoid f() { a.\n}\nvoid g() {}\nint h;\n}", "2:syntax")]
    [InlineData("class A {\nvoid f() {}\nList<\npublic void g() {}\nint h;\n}", "4:syntax")]
    [InlineData("class A {\nvoid f() {}\nvoid g() {}\nint h;\n", "4:syntax")]
    public void A_half_typed_file_keeps_its_members(string source, string expected)
    {
        var parsed = new Parsed(source);
        Assert.Equal([expected], parsed.Diagnostics);
        Assert.Equal(3, parsed.Declarations.Classes[0].Members.Length);
    }
}
