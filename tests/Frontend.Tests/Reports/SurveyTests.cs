namespace Tame.Frontend.Tests.Reports;

public sealed class SurveyTests
{
    private const string Sample = """
        interface Seq<T> {}
        interface Table<K, V> {}
        class Amounts<N extends Number> implements Seq<N>, Cloneable {}
        class Knot implements Seq<Seq<? super Knot>> {}
        class Fluent<S extends Fluent<?>> implements Seq<Seq<?>> {}
        class Shelf<M extends Table<?, String>, C extends Comparable<? super C> & Runnable> implements Seq<Seq<? extends M>> {}
        class Bad<P extends Seq<Seq<? super P>>, F extends Fluent<?>> {
            Amounts<? extends Integer> below;
            Amounts<? extends Number> equal;
            Amounts<? extends Runnable> beside;
            Amounts<? super Integer> lower;
            Amounts<? extends java.io.Serializable> loose;
            void run(Shelf<? extends Table<String, ?>, ?> overlapping) {}
        }
        """;

    private static readonly string[] SampleViolations =
        ["inheritance-restriction", "parameter-restriction", "equivalence-restriction", "intersection-restriction"];

    [Fact]
    public async Task Counts_every_kind_and_places_each_finding()
    {
        WildcardSurvey survey = await SurveyAsync(Sample);
        Assert.Equal(
            ["classes 1 6", "supertypes 1 1 1 1 1", "bounds 2 0 3 0 2", "typeParameters 3 5 1", "wildcards 3 3 1 1 1 3 3 1"],
            Counts(survey));
        Assert.Equal(SampleViolations.Zip([4, 7, 12, 13]), survey.Violations.Select(found => (found.Code, found.Place.Line)));
        Assert.Equal(
            ["Fluent.S -> Fluent.S", "Bad.F -> Fluent.S -> Fluent.S"], survey.InfiniteTypes.Select(found => found.Message.Split(": ")[1]));
        Assert.Empty(survey.Problems);
    }

    [Fact]
    public async Task Sources_are_surveyed_with_their_bodies()
    {
        WildcardSurvey survey = await SurveyAsync(
            "interface Seq<T> {} class Use { Object run() { Seq<?> a, b; return new Seq<Seq<? super String>>() {}; } }");
        Assert.Contains("wildcards 1 0 0 0 0 0 1 0", Counts(survey));
        Assert.Equal("inheritance-restriction", Assert.Single(survey.Violations).Code);
    }

    [SkippableFact]
    public async Task Class_files_give_what_their_sources_give()
    {
        using var folder = new ScratchFolder();
        InstalledJdk jdk = InstalledJdk.Require();
        folder.Write("Sample.java", Sample);
        jdk.Compile("-d", folder["classes"], folder["Sample.java"]);
        using var workspace = Workspace.Open(new() { ClassPath = [folder["classes"]], Jdk = jdk.Home });
        WildcardSurvey survey = await WildcardSurvey.RunAsync(await workspace.LoadAsync(), new() { Libraries = [folder["classes"]] });
        Assert.Equal(Counts(await SurveyAsync(Sample)), Counts(survey));
        Assert.Equal(SampleViolations.Order(), survey.Violations.Select(found => found.Code).Order());
        Assert.Contains(new CodePlace("Bad#loose", 0, 0), survey.Violations.Select(found => found.Place));
    }

    [Theory]
    [InlineData("class Broken { Missing<?> a; Absent b; }")]
    [InlineData("class Broken { int = ; int = ; }")]
    public async Task A_file_that_hides_some_of_its_types_is_a_problem(string text) => Assert.Single((await SurveyAsync(text)).Problems);

    private static IEnumerable<string> Counts(WildcardSurvey survey) =>
        survey.Counts.GroupBy(count => count.Group).Select(group => $"{group.Key} {string.Join(' ', group.Select(count => count.Count))}");

    private static async Task<WildcardSurvey> SurveyAsync(string text)
    {
        using var workspace = Workspace.Open(new());
        workspace.SetText("Sample.java", text);
        return await WildcardSurvey.RunAsync(await workspace.LoadAsync(), new());
    }
}
