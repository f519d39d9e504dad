using Tame.Frontend.Diagnostics;
using Tame.Frontend.Dialects;
using Tame.Frontend.Tests.Binding;
using Tame.Scheduler;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>What each dialect makes of a proof that spends its budget.</summary>
public sealed class TerminationTests
{
    private const string Sink = "interface Sink<T> {}\n";
    private const string Tower = Sink + "class Tower<A> implements Sink<Sink<? super Tower<Tower<A>>>> {}\n";
    private const string Climb = "class Use { Sink<? super Tower<String>> climb(Tower<String> t) { return t; } }";

    public static IEnumerable<object[]> Budgeted => World.DialectNames.Where(row => (string)row[0] != "tamed");

    [Theory]
    [MemberData(nameof(Budgeted))]
    public async Task An_undecided_question_names_the_supertype_that_breaks_the_inheritance_restriction(string dialect) => Assert.Contains(
        "the supertype Sink<Sink<? super Tower<Tower<A>>>> of Tower breaks the inheritance restriction",
            await UndecidedAsync(dialect, Tower + Climb));

    [Fact]
    public async Task An_undecided_question_names_the_bound_that_breaks_the_parameter_restriction() => Assert.Contains(
        "the bound Sink<Sink<? extends Sink<? super Deep<Sink<A>, ?>>>> of P in Deep breaks the parameter restriction",
        await UndecidedAsync(
            "java",
            Sink + """
                class Deep<A, P extends Sink<Sink<? extends Sink<? super Deep<Sink<A>, ?>>>>> implements Sink<P> {}
                class Use { Sink<? extends Sink<? super Deep<String, ?>>> ask(Deep<String, ?> d) { return d; } }
                """));

    [Fact]
    public async Task Declared_contravariance_counts_as_a_lower_bound() => Assert.Contains(
        "the supertype Drain<Drain<Tower<Tower<A>>>> of Tower breaks the inheritance restriction",
        await UndecidedAsync(
            "varj",
            """
            interface Drain<-T> {}
            class Tower<A> implements Drain<Drain<Tower<Tower<A>>>> {}
            class Use { Drain<Tower<String>> climb(Tower<String> t) { return t; } }
            """));

    [Fact]
    public async Task Tamed_refuses_the_declaration_and_answers_no() =>
        Assert.Equal(["inheritance-restriction", "incompatible-types"],
            (await CheckAsync("tamed", Tower + Climb)).Select(found => found.Code.Id));

    [Fact]
    public async Task Tamed_finishes_a_finite_proof_that_is_beyond_the_budget()
    {
        static string Nested(string innermost) =>
            string.Concat(Enumerable.Repeat("Sink<? extends ", 1200)) + innermost + new string('>', 1200);
        string text = $"{Sink}class Use {{ {Nested("Number")} widen({Nested("Integer")} deep) {{ return deep; }} }}";
        Assert.Empty(await CheckAsync("tamed", text));
        Assert.EndsWith("its proof is too long", await UndecidedAsync("java", text));
    }

    private static Task<ReportedDiagnostic[]> CheckAsync(string dialect, string text) =>
        LargeStack.RunAsync("check", () => new BoundSources(Dialect.Find(dialect), text).Check(0).Diagnostics.All.ToArray(), default);

    private static async Task<string> UndecidedAsync(string dialect, string text) =>
        (await CheckAsync(dialect, text)).Single(found => found.Code == ExpressionCodes.UndecidedSubtype).Message;
}
