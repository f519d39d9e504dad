using BenchmarkDotNet.Attributes;

namespace Tame.Benchmarks;

/// <summary>One question at a time through the public API, asked over and over: what a snapshot remembers counts in its favour.</summary>
[MemoryDiagnoser]
public class Relations
{
    private Workspace? workspace;
    private Operands? operands;

    /// <summary>The values of <see cref="Dialect"/>.</summary>
    public static IEnumerable<string> Dialects => WorkspaceOptions.Dialects;

    /// <summary>The type system that answers.</summary>
    [ParamsSource(nameof(Dialects))]
    public string Dialect { get; set; } = WorkspaceOptions.Dialects[0];

    private Operands Given => operands ?? throw new InvalidOperationException("The workspace is not open.");

    /// <summary>Opens the JDK and parses the operands.</summary>
    [GlobalSetup]
    public async Task OpenAsync()
    {
        workspace = Workspace.Open(new() { Dialect = Dialect, Jobs = 1 });
        operands = new Operands((await workspace.LoadAsync()).Types);
    }

    /// <summary>Closes the JDK.</summary>
    [GlobalCleanup]
    public void Close() => workspace?.Dispose();

    /// <summary>The ancestors alone refuse it.</summary>
    [Benchmark]
    public Answer UnrelatedClasses() => Given.Types.IsSubtype(Given.Text, Given.Numbers);

    /// <summary>A supertype's instantiation, and one containment.</summary>
    [Benchmark]
    public Answer Wildcard() => Given.Types.IsSubtype(Given.Integers, Given.Numbers);

    /// <summary>Capture, and containment at three levels.</summary>
    [Benchmark]
    public Answer NestedWildcards() => Given.Types.IsSubtype(Given.Table, Given.AnyTable);

    /// <summary>Fresh variables, which nothing can remember.</summary>
    [Benchmark]
    public TypeRef Capture() => Given.Types.Capture(Given.AnyTable);

    /// <summary>A join that recurs through <c>Comparable</c>.</summary>
    [Benchmark]
    public TypeRef RecursiveJoin() => Given.Types.Join(Given.Text, Given.Number);

    /// <summary><c>Collections.max</c>, whose variable has a recursive bound.</summary>
    [Benchmark]
    public InferenceResult Inference() => Given.Types.Infer(Given.Max, [Given.Integers], null);

    private sealed record Operands(TypeSystem Types)
    {
        public TypeRef Text { get; } = Types.Parse("String");

        public TypeRef Number { get; } = Types.Parse("Integer");

        public TypeRef Integers { get; } = Types.Parse("ArrayList<Integer>");

        public TypeRef Numbers { get; } = Types.Parse("Collection<? extends Number>");

        public TypeRef Table { get; } = Types.Parse("HashMap<String, ? extends ArrayList<Integer>>");

        public TypeRef AnyTable { get; } = Types.Parse("Map<? super String, ? extends List<? extends Comparable<? super Integer>>>");

        public JavaMember Max { get; } =
            Types.GetMembers(Types.Parse("Collections")).Single(member => member.Id == "java.util.Collections#max(java.util.Collection)");
    }
}
