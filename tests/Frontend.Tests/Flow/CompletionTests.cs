using Tame.Frontend.Flow;
using Tame.Frontend.Tests.Syntax;

namespace Tame.Frontend.Tests.Flow;

public sealed class CompletionTests
{
    [Theory]
    [InlineData("", true)]
    [InlineData("while ((true)) {}", false)]
    [InlineData("while (a) {}", true)]
    [InlineData("for (;;) { if (a) break; }", true)]
    [InlineData("for (;;) { return; break; }", false)]
    [InlineData("a: for (;;) { for (;;) break a; }", true)]
    [InlineData("a: do { for (;;) continue a; } while (b);", true)]
    [InlineData("for (;;) { try { break; } finally { throw e; } }", false)]
    [InlineData("switch (a) { case 1: return; }", true)]
    [InlineData("switch (a) { case B b: return; }", false)]
    public void Completion_needs_no_annotations(string body, bool expected) =>
        Assert.Equal(expected, Completion.CanCompleteNormally(Parsed.Body(body)));

    [Theory]
    [InlineData("while (a) { break; }", true)]
    [InlineData("while (a) { switch (b) { default: break; } }", false)]
    [InlineData("while (a) { break outer; }", false)]
    [InlineData("a: if (b) { while (c) break a; }", true)]
    [InlineData("a: if (b) { break; }", false)]
    public void Only_a_break_to_the_statement_itself_breaks_out_of_it(string statement, bool expected) =>
        Assert.Equal(expected, Completion.BreaksOutOf(Parsed.Body(statement).Statements[0]));
}
