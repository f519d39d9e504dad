namespace Tame.Frontend.Tests.Api;

public sealed class SemanticModelTests : IDisposable
{
    private const string Source = """
        import java.util.*;
        class A {
            static final byte SMALL = 3 * 4;
            List<Number> numbers = Arrays.asList(1, 2);
            A() { this("é" + SMALL); }
            A(String s) { Runnable r = () -> { new ArrayList<>(numbers).forEach(System.out::println); }; }
            { class Local { Local self() { return (self()); } } new Object() { }; }
        }
        """;

    private readonly ScratchFolder folder = new();
    private readonly Lazy<Workspace> workspace;

    public SemanticModelTests()
    {
        folder.Write("src/A.java", Source);
        var options = new WorkspaceOptions { Sources = ["src"], WorkingDirectory = folder.Root };
        workspace = new(() => Workspace.Open(options with { Jdk = InstalledJdk.Require().Home }));
    }

    public void Dispose()
    {
        if (workspace.IsValueCreated)
            workspace.Value.Dispose();
        folder.Dispose();
    }

    [SkippableFact]
    public async Task Calls_have_their_methods_types_and_callers()
    {
        IReadOnlyList<ResolvedCall> calls = (await ModelAsync()).Calls;
        string[] expected =
        [
            "4:35 Method java.util.Arrays#asList(java.lang.Object[]) <Number> List<Number> in A#numbers",
            "5:11 Constructor A#<init>(java.lang.String) <> void in A#<init>()",
            "6:40 Creation java.util.ArrayList#<init>(java.util.Collection) <Number> ArrayList<Number> in A#<init>(java.lang.String)",
            "6:65 Method java.util.ArrayList#forEach(java.util.function.Consumer) <> void in A#<init>(java.lang.String)",
            "6:85 Reference java.io.PrintStream#println(java.lang.Object) <> Consumer<Number> in A#<init>(java.lang.String)",
        ];
        Assert.Equal(expected, calls.Take(5).Select(call => $"{call.Span.Line}:{call.Span.Column} {call.Kind} {call.Method.Id} " +
            $"<{string.Join(", ", call.TypeArguments.Select(type => type.ToShortString()))}> " +
            $"{call.Type.ToShortString()} in {call.Caller.Id}"));
        Assert.Equal("é12", calls[1].Arguments[0].Constant);
        Assert.Equal(calls[2].Type, calls[3].Receiver.Type);
        Assert.Equal("Local", calls[5].Type.ToString());
        Assert.Equal(("java.lang.Object#<init>()", "A", null), (calls[6].Method.Id, calls[6].CallerClass, calls[6].Caller));
    }

    [SkippableFact]
    public async Task Before_release_18_a_method_of_Object_beats_a_superinterfaces_redeclaration()
    {
        folder.Write("src/A.java", """
            interface Own { int hashCode(); }
            interface Heir extends Own { }
            class A { int sum(Own own, Heir heir) { return own.hashCode() + heir.hashCode(); } }
            """);
        using var old = Workspace.Open(
            new() { Sources = ["src"], WorkingDirectory = folder.Root, Jdk = InstalledJdk.Require().Home, Release = 11 });
        IReadOnlyList<ResolvedCall> calls = (await old.CheckAsync()).GetModel("src/A.java").Calls;
        Assert.Equal(["Own#hashCode()", "java.lang.Object#hashCode()"], calls.Select(call => call.Method.Id));
    }

    [SkippableTheory]
    [InlineData("take(flag ? any.next() : null);", "Number")]
    [InlineData("take(switch (0) { default -> any.next(); });", "Number")]
    [InlineData("Number kept = flag ? any.next() : null;", "capture of ? extends Number")]
    [InlineData("Set<List<String>> erased = Set.copyOf(raws);", "Set")]
    [InlineData("Set<Set<String>[]> erased = Collections.singleton(arrays);", "Set")]
    public async Task A_call_has_the_type_that_javac_gives_it_in_its_context(string statement, string type)
    {
        folder.Write("src/A.java", $$"""
            import java.util.*;
            class A { void take(Number one) { } void use(boolean flag, Iterator<? extends Number> any, List<List> raws, Set[] arrays) {
                {{statement}} } }
            """);
        Assert.Equal(type, (await ModelAsync()).Calls[^1].Type.ToShortString());
    }

    [SkippableTheory]
    [InlineData(3, 31, "int", 3)]
    [InlineData(3, 33, "int", 12)]
    [InlineData(5, 22, "byte", (sbyte)12)]
    [InlineData(5, 20, "java.lang.String", "é12")]
    [InlineData(4, 36, "java.util.List<java.lang.Number>", null)]
    [InlineData(6, 32, "java.lang.Runnable", null)]
    [InlineData(7, 43, "Local", null)]
    [InlineData(6, 39, null, null)]
    [InlineData(2, 7, null, null)]
    [InlineData(99, 1, null, null)]
    public async Task The_innermost_expression_has_its_type_and_value(int line, int column, string? type, object? constant)
    {
        TypedExpression? found = (await ModelAsync()).GetExpressionAt(line, column);
        Assert.Equal((type, constant), (found?.Type.ToString(), found?.Constant));
    }

    [SkippableFact]
    public async Task Classes_have_their_members_and_places()
    {
        SemanticModel model = await ModelAsync();
        Assert.Equal(3, model.Classes.Count);
        JavaClass top = model.Classes[0];
        Assert.Equal(["A#SMALL", "A#numbers", "A#<init>()", "A#<init>(java.lang.String)"], top.Members.Select(member => member.Id));
        Assert.Equal((sbyte)12, top.Members[0].Constant);
        Assert.Equal(new SourceSpan(2, 7, 2, 8), model.GetSpan(top));
        Assert.Equal(new SourceSpan(4, 18, 4, 25), model.GetSpan(top.Members[1]));
        Assert.Equal([new SourceSpan(7, 27, 7, 31), null], model.Classes[1].Members.Select(model.GetSpan));
    }

    [SkippableFact]
    public async Task Models_stream_in_order_and_a_broken_file_has_only_diagnostics()
    {
        folder.Write("src/B.java", "class B { void f() { f( } }");
        folder.Write(
            "src/C.java", $"class C {{ Object s = new StringBuilder(){string.Concat(Enumerable.Repeat(".append(1)", 20_000))}; }}");
        Snapshot snapshot = await workspace.Value.LoadAsync();
        Assert.Equal(
            [("src/A.java", 7, false), ("src/B.java", 0, true), ("src/C.java", 20_001, false)],
            await snapshot.MapFilesAsync(model => (model.Path, model.Calls.Count, model.Diagnostics.Count > 0)).ToArrayAsync());
    }

    [SkippableFact]
    public async Task A_snapshot_never_describes_a_later_text()
    {
        Snapshot snapshot = await workspace.Value.CheckAsync();
        folder.Write("src/A.java", "class A { }");
        Assert.Contains("src/A.java changed", Assert.Throws<WorkspaceException>(() => snapshot.GetModel("src/A.java")).Message);
        Assert.Throws<ArgumentException>(() => snapshot.GetModel("src/None.java"));
    }

    private async Task<SemanticModel> ModelAsync() => (await workspace.Value.CheckAsync()).GetModel("src/A.java");
}
