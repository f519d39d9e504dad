using System.Text.RegularExpressions;

namespace Tame.Frontend.Tests.Reports;

public sealed class VarianceReportTests
{
    private const string Sample = """
        interface Source<T> { T next(); Source<T> rest(); void pour(Drain<T> into); }
        interface Drain<T> { void put(T item); void fill(Source<T> from); }
        interface Slot<T> extends Source<T> { Slot<T> self(); void set(T item); }
        interface Label<T> { Label<T> copy(); }
        interface Mapper<A, B> { B apply(A a); Slot<? extends B> view(); }
        class Cache<T> { private T held; T get() { return held; } }
        class Leaky<T> { private T held; T get() { return held; } void copy(Leaky<T> other) { other.held = held; } }
        class Outer<T> { T get() { return null; } class Inner { void put(T item) {} } }
        class Use { void run(Mapper<? super String, ? extends Number> m, Slot<? extends Number> s) { Source<? super String> local; } }
        """;

    private const string Expected = "Source+ Drain- Sloto Label* Mapper- Mapper+ Cache+ Leakyo Outero";

    [Fact]
    public async Task Mutually_recursive_classes_get_the_greatest_variances()
    {
        VarianceReport report = await InferAsync(Sample);
        Assert.Equal(Expected, string.Join(' ', report.Parameters.Select(found => found.ClassName + Sign(found))));
    }

    [Theory]
    [InlineData("Slot", "T, a parameter of set(T)", "Source<T>, a supertype")]
    [InlineData("Source", null, "T, the result of next()")]
    [InlineData("Leaky", "T, the assignable type of held", "T, the assignable type of held")]
    [InlineData("Outer", "T, a parameter of put(T) in Outer.Inner", "T, the result of get()")]
    public async Task The_obstacle_does_not_rest_on_the_variance_that_it_explains(
        string name, string? notCovariant, string notContravariant)
    {
        InferredVariance found = (await InferAsync(Sample)).Parameters.Single(parameter => parameter.ClassName == name);
        Assert.Equal((notCovariant, notContravariant), (found.NotCovariant, found.NotContravariant));
    }

    [Fact]
    public async Task A_wildcard_is_redundant_where_it_points_the_way_of_the_variance()
    {
        VarianceReport report = await InferAsync(Sample);
        Assert.Equal(["? super String", "? extends Number"], report.RedundantWildcards.Select(found => found.Wildcard));
        Assert.Equal(5, report.BoundedWildcardCount);
    }

    [Fact]
    public async Task The_dialect_varj_accepts_the_inferred_variances_and_no_greater_one()
    {
        IReadOnlyList<InferredVariance> inferred = (await InferAsync(Sample)).Parameters;
        using var workspace = Workspace.Open(new() { Dialect = "varj" });
        async Task<CheckOutcome> CheckAsync(Func<InferredVariance, char> signOf)
        {
            workspace.SetText("Sample.java", inferred.Aggregate(Sample, (text, found) => Regex.Replace(
                text, $@"(?<=^\w+ {found.ClassName}<[^>]*)\b{found.Parameter}\b", $"{signOf(found)}$0".TrimStart('o'),
                    RegexOptions.Multiline)));
            return (await workspace.CheckAsync()).Outcome;
        }
        Assert.Equal(CheckOutcome.Clean, await CheckAsync(Sign));
        foreach (InferredVariance raised in inferred)
        {
            foreach (char greater in Sign(raised) switch { 'o' => "+-", '*' => "", _ => "*" })
                Assert.Equal(CheckOutcome.Errors, await CheckAsync(found => found == raised ? greater : Sign(found)));
        }
    }

    [SkippableFact]
    public async Task A_class_file_names_the_private_member_that_it_takes_on_trust()
    {
        using var folder = new ScratchFolder();
        InstalledJdk jdk = InstalledJdk.Require();
        folder.Write("Cache.java", "class Cache<T> { private T held; T get() { return held; } }");
        jdk.Compile("-d", folder["classes"], folder["Cache.java"]);
        using var workspace = Workspace.Open(new() { ClassPath = [folder["classes"]], Jdk = jdk.Home });
        VarianceReport report = await VarianceReport.RunAsync(await workspace.LoadAsync(), new() { Libraries = [folder["classes"]] });
        InferredVariance only = Assert.Single(report.Parameters);
        Assert.Equal((ParameterVariance.Covariant, "held"), (only.Variance, only.Assumes));
    }

    private static char Sign(InferredVariance found) => found.Variance switch
    {
        ParameterVariance.Covariant => '+',
        ParameterVariance.Contravariant => '-',
        ParameterVariance.Bivariant => '*',
        _ => 'o',
    };

    private static async Task<VarianceReport> InferAsync(string text)
    {
        using var workspace = Workspace.Open(new());
        workspace.SetText("Sample.java", text);
        return await VarianceReport.RunAsync(await workspace.LoadAsync(), new());
    }
}
