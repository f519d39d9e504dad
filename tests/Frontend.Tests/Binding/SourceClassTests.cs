using CsCheck;
using Tame.Frontend.Binding;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Binding;

public sealed class SourceClassTests
{
    [Theory]
    [InlineData("public class A { }", "A() Public")]
    [InlineData("interface A { void a(); static void b() { } }", "a() Public, Abstract; b() Public, Static")]
    [InlineData("enum A { }", "values() Public, Static; valueOf(String) Public, Static; A() Private")]
    [InlineData(
        "record A(int... b) { public int hashCode() { return 0; } }",
        "hashCode() Public; b() Public; toString() Public, Final; equals(Object) Public, Final; A(int[]) Varargs")]
    public void Implicit_members_follow_the_written_ones(string text, string expected) => Assert.Equal(
        expected,
        string.Join(
            "; ", new BoundSources(text).MembersOf("A").Methods.Select(method => $"{method} {method.Modifiers & ~Modifiers.Implicit}")));

    [Theory]
    [InlineData("Inner", "A<T>.Inner")]
    [InlineData("A.Inner", "A.Inner")]
    [InlineData("B.Inner", "A<String>.Inner")]
    [InlineData("A<? extends Number super Integer>", "A<? extends Number super Integer>")]
    [InlineData("Runnable & Cloneable", "Runnable & Cloneable")]
    [InlineData("A<null>", "A<null>")]
    public void A_written_type_resolves_with_what_it_implies(string written, string expected)
    {
        var sources = new BoundSources(
            SyntaxExtensions.FirstClassTypes | SyntaxExtensions.TwoBoundedWildcards,
            $"class A<T> {{ class Inner {{ }} {written} x; }} class B extends A<String> {{ }}");
        Assert.Equal(expected, sources.Field("A", "x").Type.ToString());
    }

    [Fact]
    public void Quantified_types_that_differ_in_their_variables_names_are_one_type()
    {
        var sources = new BoundSources(
            SyntaxExtensions.Existentials,
            "class A<T> { exists<X extends A<X>> A<X> x; exists<Y extends A<Y>> A<Y> y; exists<Z> A<Z> z; }");
        Assert.Same(sources.Field("A", "x").Type, Assert.IsType<QuantifiedType>(sources.Field("A", "y").Type));
        Assert.NotSame(sources.Field("A", "x").Type, sources.Field("A", "z").Type);
    }

    [Fact]
    public void Declared_variance_and_lower_bounds_reach_the_class_table()
    {
        var sources =
            new BoundSources(SyntaxExtensions.DeclaredVariance | SyntaxExtensions.LowerBounds, "class A<+T, -U, V super String> { }");
        ClassOutline outline = sources.Classes.Outline(sources.Store.Class("A"));
        Assert.Equal([Variance.Covariant, Variance.Contravariant, Variance.Invariant], outline.Variances ?? []);
        Assert.Equal(new Bounds(ClassType.Object, ClassType.String), sources.Classes.Bounds(outline.TypeParameters[2]));
    }

    [Fact]
    public void Headers_do_not_depend_on_which_class_is_asked_for_first()
    {
        const int Count = 4;
        Gen<string> top = Gen.Int[0, Count - 1].Select(i => $"C{i}");
        Gen<string> member = Gen.Int[0, Count - 1].Select(i => $"M{i}");
        Gen<string> name = Gen.OneOf(top, member, Gen.Select(top, member, (a, b) => $"{a}.{b}"), Gen.Const("Object"));
        Gen<string> program =
            Gen.Select(name.Array[Count * 2], top, (names, imported) => $"package p; import static p.{imported}.*;" + string.Concat(
            Enumerable.Range(0, Count)
                .Select(i => $"class C{i} extends {names[i]} {{ static class M{i} extends {names[Count + i]} {{ }} }}")));
        string[] all = [.. Enumerable.Range(0, Count).SelectMany(i => new[] { $"p.C{i}", $"p.C{i}$M{i}" })];
        Gen.Select(program, Gen.Shuffle(all)).Sample(
            (text, order) => Assert.Equal(Headers(text, all), Headers(text, order)), iter: 60, seed: "0N0XIzNsQ0O2", threads: 1);

        static string[] Headers(string text, string[] order)
        {
            var sources = new BoundSources(text);
            return [.. order.Select(sources.Store.Class).Select(c => $"{c} {sources.Classes.Declaration(c).Header.Superclass}").Order()];
        }
    }

    [Fact]
    public void Threads_that_race_get_the_same_members()
    {
        var sources = new BoundSources(string.Concat(Enumerable.Range(0, 200).Select(i => $"class C{i} {{ <T> T m(C{i / 2} c) {{ }} }}")));
        var seen = new ClassMembers[4][];
        Parallel.For(0, seen.Length, thread => seen[thread] = [.. Enumerable.Range(0, 200).Select(i => sources.MembersOf($"C{i}"))]);
        Assert.All(seen, members => Assert.Equal(seen[0], members));
    }

    [Fact]
    public void The_first_file_by_path_keeps_a_contested_name()
    {
        var sources =
            new BoundSources("class A { int first; class B { } }", "class A { int second; }", "class C { class D { } } class C$D { }");
        Assert.Equal("first", Assert.Single(sources.MembersOf("A").Fields).Name.Text);
        Assert.Empty(sources.CodesIn(0));
        Assert.Equal(["duplicate-declaration"], sources.CodesIn(1));
        Assert.Equal(["duplicate-declaration"], sources.CodesIn(2));
    }

    [Fact]
    public void An_index_made_from_another_has_the_new_files_and_parses_none()
    {
        var names = new NameTable();
        SourceFile File(string declared) =>
            new("A.java", null, KnownNames.Empty, [names.Intern(declared)], () => throw new InvalidOperationException());
        (SourceFile edited, SourceFile renamed) = (File("A"), File("B"));
        var first = new SourceIndex(names, [File("A")]);
        Assert.Same(edited, new SourceIndex(names, [edited], first).FileOfClass(names.Intern("A")));
        Assert.Same(renamed, new SourceIndex(names, [renamed], first).FileOfClass(names.Intern("B")));
        Assert.Null(new SourceIndex(names, [renamed], first).FileOfClass(names.Intern("A")));
    }

    [Fact]
    public void Local_and_anonymous_classes_are_numbered_per_name()
    {
        var sources = new BoundSources("class A { { class L { } } { class L { } } Object a = new A() { }, b = new A() { }; }");
        IEnumerable<ClassSyntax?> declared = sources.Check(0).Unit.Classes[0].Members.Select(member => member switch
        {
            InitializerBlock { Body.Statements: [LocalClassStatement local] } => local.Declaration,
            _ => ((member as VariableDeclarator)?.Initializer as NewObject)?.Body,
        });
        Assert.Equal(["A$1L", "A$2L", "A$1", "A$2"], declared.Select(syntax => syntax?.Symbol?.BinaryName.Text));
    }

    [Fact]
    public void A_check_reads_what_its_declarations_depend_on_even_if_they_were_bound_before()
    {
        var sources = new BoundSources("package p; class A extends B { String name; }", "package p; class B { }");
        sources.MembersOf("p.A");
        var reads = new ReadSet();
        sources.Check(0, reads);
        NameTable names = sources.Store.Names;
        Assert.Contains(new Fact(FactKind.MemberClass, names.Intern("p.B"), names.Intern("String")), reads.Facts.ToArray());
        Assert.Contains(new Fact(FactKind.Outline, names.Intern("p.String")), reads.Facts.ToArray());
    }

    [Theory]
    [InlineData("import absent.Base; class A extends Base { Base b; @Override void m() { inherited(field); } }", "unknown-package")]
    [InlineData("import static absent.Base.Part; class A { Part part; }", "unknown-package")]
    [InlineData("class A implements Comparable<Absent> { public int compareTo(String other) { return 0; } }", "unknown-type")]
    [InlineData("class A { void m(Absent a) { } } class B extends A { @Override void m(String a) { } }", "unknown-type")]
    [InlineData("class A extends B { void m() { n(); } } class B extends A { void n() { } }", "cyclic-inheritance")]
    [InlineData("class A { void m() { } void m() { } void n() { m(); } }", "duplicate-declaration")]
    [InlineData("@interface A { B b(); } @interface B { A a(); }", "invalid-annotation-interface")]
    public void One_mistake_gives_one_error(string text, string code) => Assert.Equal([code], new BoundSources(text).CodesIn(0));
}
