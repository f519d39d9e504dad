using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Switch statements and expressions (JLS 14.11, 15.28).</summary>
internal sealed class SwitchParser(Grammar grammar)
{
    private readonly TokenCursor tokens = grammar.Tokens;
    private readonly NodeStack nodes = grammar.Nodes;
    private int openExpressions;

    public bool IsInExpression => openExpressions > 0;

    public SwitchExpression Expression()
    {
        grammar.Require(Feature.SwitchExpressions);
        openExpressions++;
        SwitchBlock block = Block(isExpression: true);
        openExpressions--;
        return tokens.Finish(new SwitchExpression(block), block.Start);
    }

    /// <summary>From the <c>switch</c> keyword.</summary>
    public SwitchBlock Block(bool isExpression)
    {
        int start = tokens.Advance(), mark = nodes.Mark;
        Expression selector = grammar.Expressions.Parenthesized();
        if (!grammar.TrySkipBody() && grammar.Recovery.OpenBody())
        {
            bool wasRecovering = tokens.IsRecovering;
            tokens.IsRecovering = false;
            PushCases(isExpression);
            tokens.Expect(TokenKind.CloseBrace);
            tokens.IsRecovering |= wasRecovering;
        }
        return tokens.Finish(new SwitchBlock(selector, nodes.PopFrom<SwitchCase>(mark)), start);
    }

    private void PushCases(bool isExpression)
    {
        while (!tokens.IsAtEndOfBody)
        {
            if (tokens.Kind is TokenKind.Case or TokenKind.Default)
            {
                nodes.Push(Case(isExpression));
                continue;
            }
            tokens.Unexpected("'case', 'default' or '}'");
            if (tokens.BraceBalance > 0)
                return;
            while (!tokens.IsAtEndOfBody && tokens.Kind is not (TokenKind.Case or TokenKind.Default))
                tokens.Skip();
            tokens.IsRecovering = false;
        }
    }

    private SwitchCase Case(bool isExpression)
    {
        int start = tokens.Start;
        Node[] labels = tokens.Accept(TokenKind.Case) ? Labels(isExpression) : [tokens.Finish(new DefaultLabel(), tokens.Advance())];
        Expression? guard = Guard(labels[^1]);
        if (tokens.Kind is not (TokenKind.Arrow or TokenKind.Colon))
        {
            tokens.Missing("':' or '->'");
            while (!tokens.IsAtEndOfBody && !tokens.IsAtLineStart
                && tokens.Kind is not (TokenKind.Arrow or TokenKind.Colon or TokenKind.Semicolon))
                tokens.Skip();
        }
        if (tokens.Kind != TokenKind.Arrow)
        {
            tokens.Accept(TokenKind.Colon);
            return tokens.Finish(new SwitchCase(labels, guard, isRule: false, grammar.Blocks.Statements(isInSwitch: true)), start);
        }
        if (!isExpression)
            grammar.Require(Feature.SwitchRules);
        tokens.Advance();
        SwitchCase rule = tokens.Finish(new SwitchCase(labels, guard, isRule: true, [RuleBody(isExpression)]), start);
        grammar.Recovery.Synchronize(start);
        return rule;
    }

    private Node[] Labels(bool isExpression)
    {
        int mark = nodes.Mark;
        for (Node? previous = null; ; tokens.Advance())
        {
            nodes.Push(previous = Label(previous));
            if (tokens.Kind != TokenKind.Comma)
                return nodes.PopFrom<Node>(mark);
            if (!isExpression)
                grammar.Require(Feature.MultipleCaseLabels);
        }
    }

    private Node Label(Node? previous)
    {
        if (tokens.Kind == TokenKind.Default)
        {
            grammar.Require(Feature.SwitchPatterns);
            if (previous is not Literal { Value: null })
                grammar.Reject(SyntaxCodes.Misplaced, tokens.Start, tokens.End, "'default' can only follow 'case' as 'case null, default'");
            return tokens.Finish(new DefaultLabel(), tokens.Advance());
        }
        if (!IsAtPattern())
            return grammar.Expressions.Conditional(allowsLambda: false);
        grammar.Require(Feature.SwitchPatterns);
        return grammar.Variables.Pattern(isNested: false);
    }

    /// <summary>A call is no constant, but that is for the checker to say: it is a record pattern only if a pattern follows.</summary>
    private bool IsAtPattern()
    {
        for (int at = 0, depth = 0; depth <= Limits.Nesting; depth++)
        {
            if (tokens.KindAt(at) is TokenKind.Final or TokenKind.At || (depth > 0 && tokens.KindAt(at) == TokenKind.Underscore))
                return true;
            if (tokens.KindAt(at) == TokenKind.CloseParen)
                return depth > 0 && grammar.Options.Has(Feature.RecordPatterns);
            if (tokens.KindAt(at) == TokenKind.Null || (at = grammar.Ahead.SingleType(at)) < 0)
                return false;
            if (tokens.KindAt(at) != TokenKind.OpenParen)
                return tokens.KindAt(at).IsName();
            at++;
        }
        return true;
    }

    private Expression? Guard(Node label)
    {
        int start = tokens.Start;
        if (!tokens.AcceptWord("when"u8))
            return null;
        Expression guard = grammar.Expressions.Expression(allowsLambda: false);
        if (label is Pattern)
            return guard;
        grammar.Reject(SyntaxCodes.Misplaced, start, guard.End, "only a case with a pattern can have a guard");
        return null;
    }

    private Statement RuleBody(bool isExpression)
    {
        if (isExpression && tokens.Kind is not (TokenKind.OpenBrace or TokenKind.Throw))
        {
            Expression value = grammar.Expressions.Expression();
            tokens.Expect(TokenKind.Semicolon);
            return tokens.Finish(new YieldStatement(value), value.Start, value.Position);
        }
        Statement body = grammar.Blocks.Substatement();
        if (body is not (Syntax.Block or ThrowStatement or ExpressionStatement))
            grammar.Reject(SyntaxCodes.Misplaced, body, "after '->' comes an expression, a block or a throw statement");
        return body;
    }
}
