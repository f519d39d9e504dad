namespace Tame.Frontend.Tests.Api;

/// <summary>The JDK and a few classes, loaded once.</summary>
public sealed class LoadedProject : IDisposable
{
    private const string Source = """
        package p;
        import java.util.*;
        public class Outer<T> {
            public class Inner<U> extends AbstractMap<T, U> { public Set<Map.Entry<T, U>> entrySet() { return null; } }
            private static class Hidden { }
        }
        abstract class Table<E> extends AbstractList<List<E>> { }
        abstract class Pairs<E> implements Map<E, E> { }
        abstract class Numbers<N extends Number> implements Deque<N> { }
        class Base { private int secret; protected static final char MARK = 'm'; int shared; void run() { } private void hide() { } }
        class Derived<T> extends Base { T shared; Derived(T first) { } void run() { } <U extends T> U pick(U... all) { return null; } }
        class Orphan extends Missing { }
        interface N<Z> { }
        class Grows<X> implements N<N<? super Grows<Grows<X>>>> { }
        class Function { }
        """;

    private readonly Lazy<Workspace> workspace = new(() => Open("java"));
    private TypeSystem? types;

    public TypeSystem Types => types ??= workspace.Value.LoadAsync().GetAwaiter().GetResult().Types;

    public static Workspace Open(string dialect)
    {
        var opened = Workspace.Open(new() { Jdk = InstalledJdk.Require().Home, Dialect = dialect, Jobs = 2 });
        opened.SetText("p/Outer.java", Source);
        return opened;
    }

    public void Dispose()
    {
        if (workspace.IsValueCreated)
            workspace.Value.Dispose();
    }
}

public sealed class TypeSystemTests(LoadedProject project) : IClassFixture<LoadedProject>
{
    public static TheoryData<string> Dialects => [.. WorkspaceOptions.Dialects];

    private TypeSystem Types => project.Types;

    [SkippableTheory]
    [InlineData("String", "java.lang.String")]
    [InlineData("Map.Entry<String, ?>[]", "java.util.Map.Entry<java.lang.String, ?>[]")]
    [InlineData("java.util.Map$Entry", "java.util.Map.Entry")]
    [InlineData("Path", "java.nio.file.Path")]
    [InlineData("Stream<? super Integer>", "java.util.stream.Stream<? super java.lang.Integer>")]
    [InlineData("Outer<String>.Inner<Long>", "p.Outer<java.lang.String>.Inner<java.lang.Long>")]
    [InlineData("Outer.Hidden", "p.Outer.Hidden")]
    [InlineData("jdk.internal.misc.Unsafe", "jdk.internal.misc.Unsafe")]
    [InlineData("List<? extends Number & Runnable>", "java.util.List<? extends java.lang.Number & java.lang.Runnable>")]
    [InlineData("void", "void")]
    public void Names_resolve(string text, string printed) => Assert.Equal(printed, Types.Parse(text).ToString());

    [SkippableTheory]
    [InlineData("Function", "Function is ambiguous; write one of java.util.function.Function, p.Function")]
    [InlineData("ArayList", "cannot find type ArayList; the nearest names are java.util.ArrayList")]
    [InlineData("nowhere.Thing", "package nowhere does not exist")]
    [InlineData("List<int>", "use Integer")]
    [InlineData("Map<String>", "takes 2 type arguments")]
    [InlineData("Enum<String>", "not within the bounds")]
    [InlineData("List<", "in 'List<'")]
    [InlineData("List<>", "in 'List<>'")]
    [InlineData("", "in ''")]
    [InlineData("String; DROP TABLE classes", "nothing more")]
    public void A_bad_type_says_what_is_wrong(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidTypeException>(() => Types.Parse(text)).Message);

    [SkippableFact]
    public void A_type_too_deep_is_refused() =>
        Assert.Throws<InvalidTypeException>(() => Types.Parse(string.Concat(Enumerable.Repeat("List<", 100_000))));

    [SkippableFact]
    public void Built_types_equal_parsed_ones()
    {
        TypeRef built = Types.MakeArray(Types.MakeClass("java.util.List", Types.MakeWildcard(Types.MakeClass("java.lang.Number"), null)));
        Assert.Equal(Types.Parse("List<? extends Number>[]"), built);
        Assert.Equal(
            [TypeRefKind.Array, TypeRefKind.Class, TypeRefKind.Wildcard], [built.Kind, built.Parts[0].Kind, built.Parts[0].Parts[0].Kind]);
        Assert.Equal("p.Outer<java.lang.String>", Types.Parse("Outer<String>.Inner<Long>").Outer.ToString());
        Assert.Throws<InvalidTypeException>(() => Types.MakeClass("java.util.List", Types.Parse("int")));
        Assert.Throws<InvalidTypeException>(() => Types.MakeClass("java.util.Map", Types.Parse("String")));
        Assert.Throws<InvalidTypeException>(() => Types.MakeClass("java.lang.Enum", Types.Parse("String")));
        Assert.Throws<InvalidTypeException>(() => Types.MakeClass("no.Such"));
        Assert.Throws<InvalidTypeException>(() => Types.MakeWildcard(Types.Parse("Number"), Types.Parse("Long")));
        Assert.Throws<InvalidTypeException>(() => Types.IsSubtype(Types.MakeWildcard(null, null), built));
    }

    [SkippableTheory]
    [InlineData("ArrayList<Integer>", "List<? extends Number>", Answer.Yes, "inheritance")]
    [InlineData("ArrayList<Integer>", "List<Number>", Answer.No, "equal-arguments")]
    [InlineData("ArrayList", "List<String>", Answer.No, "containment")]
    [InlineData("T", "Comparable<? super T>", Answer.Yes, "reflexivity")]
    [InlineData("int", "long", Answer.Yes, "primitive")]
    [InlineData("int[]", "long[]", Answer.No, "array")]
    [InlineData("Orphan", "Runnable", Answer.Undecided, "missing-class")]
    [InlineData("Grows<String>", "N<? super Grows<String>>", Answer.Undecided, "budget")]
    public void A_proof_agrees_with_the_answer(string sub, string super, Answer expected, string lastRule)
    {
        IReadOnlyList<TypeRef> variables = Types.DeclareVariables("T extends Comparable<T>");
        (TypeRef left, TypeRef right) = (Types.Parse(sub, variables), Types.Parse(super, variables));
        Assert.Equal(expected, Types.IsSubtype(left, right));
        Proof step = Types.ProveSubtype(left, right);
        Assert.Equal((left, right, expected), (step.Left, step.Right, step.Answer));
        while (step.Premises is [.., var last])
            step = last;
        Assert.Equal((lastRule, expected), (step.Rule, step.Answer));
    }

    [SkippableFact]
    public void Equivalence_join_and_capture()
    {
        Assert.Equal(Answer.Yes, Types.AreEquivalent(Types.Parse("List<?>"), Types.Parse("List<? extends Object>")));
        Assert.Equal(Answer.No, Types.AreEquivalent(Types.Parse("List<?>"), Types.Parse("List<Object>")));
        Assert.Equal("Collection<String>", Types.Join(Types.Parse("Queue<String>"), Types.Parse("Set<String>")).ToShortString());
        Assert.Throws<InvalidTypeException>(() => Types.Join(Types.Parse("int"), Types.Parse("long")));
        TypeRef written = Types.Parse("Numbers<? super Integer>"), captured = Types.Capture(written);
        Assert.Equal((Types.Parse("Number"), Types.Parse("Integer")), Types.GetBounds(captured.Parts[0]));
        Assert.Equal([Answer.Yes, Answer.No], Types.AreSubtypes([(captured, written), (written, captured)]));
    }

    [SkippableTheory]
    [InlineData("Set<String>", "Collection<String>; Iterable<String>; Object")]
    [InlineData("Set", "Collection; Iterable; Object")]
    [InlineData("ScheduledFuture", "Delayed; Future; Comparable; Object")]
    [InlineData("Set<? super Long>", "Collection<? super Long>; Iterable<? super Long>; Object")]
    [InlineData("Runnable[]", "Object[]; Serializable; Cloneable; Object")]
    [InlineData("char", "int; long; float; double")]
    public void Supertypes_are_substituted(string type, string expected) =>
        Assert.Equal(expected, Short(Types.GetSupertypes(Types.Parse(type))));

    [SkippableFact]
    public void A_wildcard_is_not_substituted_where_it_would_change_meaning()
    {
        TypeRef table = Types.Parse("Table<? extends Number>");
        Assert.Equal("AbstractList<? extends List<? extends Number>>", Short(Types.GetDirectSupertypes(table)));
        Assert.All(Types.GetSupertypes(table), super => Assert.Equal(Answer.Yes, Types.IsSubtype(table, super)));
    }

    [SkippableTheory]
    [InlineData("Map<String, Long>", "Outer<String>.Inner<Long>")]
    [InlineData("Map<Long, Long>", "Outer<Long>.Inner<Long>; Pairs<Long>")]
    [InlineData("Collection<? extends List<String>>", "Numbers<? extends List<String>>; Table<String>")]
    [InlineData("Collection<String>", "")]
    [InlineData("Base", "Derived")]
    public void Subtypes_are_instantiated(string type, string expected) =>
        Assert.Equal(
            expected, Short(Types.GetSubtypes(Types.Parse(type)).Where(sub => sub.ClassName.StartsWith("p.", StringComparison.Ordinal))));

    [SkippableFact]
    public void Members_are_those_declared_and_inherited()
    {
        IReadOnlyList<JavaMember> members = Types.GetMembers(Types.Parse("Derived<Number>"));
        string[] expected =
        [
            "protected static final char MARK", "java.lang.Number shared", "p.Derived(java.lang.Number)",
            "<U extends java.lang.Number> U pick(U...)", "void run()",
        ];
        Assert.Equal(expected, members.Where(member => member.DeclaringClass != "java.lang.Object").Select(member => member.ToString()));
        Assert.Equal('m', members[0].Constant);
        Assert.Equal("p.Derived#run()", members.Single(member => member.Name == "run").Id);
        TypeRef bounded = Types.DeclareVariables("T extends Runnable & Comparable<? super Long>")[0];
        Assert.Equal(TypeRefKind.Variable, Types.GetMembers(bounded).Single(member => member.Name == "compareTo").Parameters[0].Kind);
        Assert.Empty(Types.GetMembers(Types.Parse("int")));
        Assert.DoesNotContain(Types.GetMembers(Types.Parse("Runnable")), member => member.Name == "clone");
        Assert.Equal(
            "int; int[]", Short(Types.GetMembers(Types.Parse("int[]")).Where(m => m.Name is "length" or "clone").Select(m => m.Type)));
    }

    [SkippableFact]
    public void Inference_uses_the_arguments_and_the_target()
    {
        JavaMember asList = Types.FindClass("java.util.Arrays").Members.Single(member => member.Name == "asList");
        TypeRef[] arguments = [Types.Parse("int"), Types.Parse("Integer")];
        Assert.Equal("List<Integer>", Types.Infer(asList, arguments, null).Type.ToShortString());
        Assert.Equal("Number", Short(Types.Infer(asList, arguments, Types.Parse("Collection<Number>")).TypeArguments));
        InferenceResult failed = Types.Infer(asList, arguments, Types.Parse("List<String>"));
        Assert.Null(failed.Type);
        Assert.Contains("String", failed.Failure);
        Assert.Contains("number of arguments", Types.Infer([], [], Types.Parse("void"), arguments, null).Failure);
    }

    [SkippableTheory]
    [MemberData(nameof(Dialects))]
    public async Task Every_dialect_answers(string dialect)
    {
        using Workspace workspace = LoadedProject.Open(dialect);
        TypeSystem types = (await workspace.LoadAsync()).Types;
        TypeRef[] parts = [types.Parse("ArrayList<Integer>"), types.Parse("LinkedList<Double>"), types.Parse("List<? extends Long>")];
        TypeRef join = types.Join(parts), bound = types.Parse("Collection<? extends Number>");
        Assert.All(parts, part => Assert.Equal(Answer.Yes, types.IsSubtype(part, join)));
        Assert.Equal(Answer.Yes, types.ProveSubtype(join, bound).Answer);
        Assert.Contains(types.GetMembers(join), member => member.Name == "size");
        Assert.All(types.GetSupertypes(join), super => Assert.Equal(Answer.Yes, types.IsSubtype(join, super)));
        IReadOnlyList<TypeRef> variables = types.DeclareVariables("T");
        InferenceResult inferred = types.Infer(variables, [variables[0], variables[0]], variables[0], parts[..2], null);
        Assert.Equal(Answer.Yes, types.IsSubtype(inferred.Type, bound));
        Assert.Throws<InvalidTypeException>(() => Types.IsSubtype(join, bound));
    }

    [SkippableFact]
    public async Task Batches_agree_with_single_questions()
    {
        TypeRef[] all =
            [.. Types.GetSubtypes(Types.Parse("Queue<? extends Number>")), .. Types.GetSupertypes(Types.Parse("LinkedList<?>"))];
        (TypeRef Sub, TypeRef Super)[] pairs = [.. all.SelectMany(sub => all.Select(super => (Types.Capture(sub), super)))];
        Answer[] expected = Array.ConvertAll(pairs, pair => Types.IsSubtype(pair.Sub, pair.Super));
        Assert.Equal(2, expected.Distinct().Count());
        Assert.Equal(expected, Types.AreSubtypes(pairs));
        Assert.Equal(
            expected, await Types.MapAsync(pairs.ToAsyncEnumerable(), pair => Types.IsSubtype(pair.Sub, pair.Super)).ToArrayAsync());
        Assert.ThrowsAny<OperationCanceledException>(() => Types.AreSubtypes(pairs, new CancellationToken(canceled: true)));
    }

    [SkippableFact]
    public async Task A_stream_is_read_only_as_fast_as_its_results()
    {
        int read = 0;
        IAsyncEnumerable<int> endless = Enumerable.InfiniteSequence(0, 1).Select(_ => Interlocked.Increment(ref read)).ToAsyncEnumerable();
        int[] first = await Types.MapAsync(endless, item => item).Take(3).ToArrayAsync();
        Assert.Equal([1, 2, 3], first);
        Assert.InRange(read, 3, 10_000);
    }

    [SkippableFact]
    public async Task Each_snapshot_keeps_its_classes_and_a_closed_workspace_says_so()
    {
        using Workspace workspace = LoadedProject.Open("java");
        workspace.SetText("A.java", "class A { }");
        TypeSystem before = (await workspace.LoadAsync()).Types;
        workspace.SetText("A.java", "class A extends Thread { }");
        TypeSystem after = (await workspace.LoadAsync()).Types;
        (TypeRef a, TypeRef runnable) = (before.Parse("A"), before.Parse("Runnable"));
        Assert.Equal((Answer.No, Answer.Yes), (before.IsSubtype(a, runnable), after.IsSubtype(a, runnable)));
        workspace.Dispose();
        Assert.Throws<ObjectDisposedException>(() => after.IsSubtype(a, runnable));
    }

    private static string Short(IEnumerable<TypeRef> types) => string.Join("; ", types.Select(type => type.ToShortString()));
}
