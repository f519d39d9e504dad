using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Statements other than declarations (JLS 14.5 to 14.21).</summary>
internal sealed class StatementParser(Grammar grammar)
{
    private readonly TokenCursor tokens = grammar.Tokens;
    private readonly NodeStack nodes = grammar.Nodes;

    /// <summary>JLS 14.21: <c>yield</c> starts a statement unless what follows shows it to be a variable, a label or a method.</summary>
    public bool IsAtYield => tokens.NameAt(0) == KnownNames.Yield
        && (grammar.Names.IsRestricted(KnownNames.Yield) || grammar.Switches.IsInExpression)
        && tokens.KindAt(1) switch
        {
            TokenKind.PlusPlus or TokenKind.MinusMinus => tokens.KindAt(2) != TokenKind.Semicolon,
            TokenKind.OpenParen => tokens.KindAt(2) != TokenKind.CloseParen || tokens.KindAt(3) == TokenKind.Arrow,
            TokenKind.Plus or TokenKind.Minus or TokenKind.Bang or TokenKind.Tilde or TokenKind.Semicolon => true,
            var next => next < TokenKind.OpenParen && next != TokenKind.Instanceof,
        };

    public Statement Statement()
    {
        int outer = grammar.Depth.Enter(), start = tokens.Start;
        Statement statement = tokens.Kind switch
        {
            TokenKind.OpenBrace => grammar.Blocks.Block(),
            TokenKind.If => If(),
            TokenKind.For => For(),
            TokenKind.Try => Try(),
            TokenKind.Semicolon => Terminated(new EmptyStatement()),
            TokenKind.Switch => new SwitchStatement(grammar.Switches.Block(isExpression: false)),
            TokenKind.While or TokenKind.Do or TokenKind.Synchronized or TokenKind.Return or TokenKind.Throw or TokenKind.Break
                or TokenKind.Continue or TokenKind.Assert => AfterKeyword(),
            TokenKind.Else => Orphan("'else' has no 'if'"),
            TokenKind.Catch or TokenKind.Finally => Orphan($"'{tokens.Kind.Spelling()}' has no 'try'"),
            TokenKind.Case or TokenKind.Default => Orphan($"'{tokens.Kind.Spelling()}' is not directly inside a switch"),
            TokenKind.Identifier or TokenKind.Underscore when tokens.KindAt(1) == TokenKind.Colon => Labeled(),
            TokenKind.Identifier when IsAtYield => AfterKeyword(),
            _ => Terminated(new ExpressionStatement(StatementExpression())),
        };
        grammar.Depth.Leave(outer);
        return tokens.Finish(
            statement, start, statement is ExpressionStatement { Expression: var expression } ? expression.Position : start);
    }

    /// <summary>JLS 14.8.</summary>
    public Expression StatementExpression()
    {
        Expression expression = grammar.Expressions.Expression();
        if (expression is Invocation or Assignment or Unary { Operator: >= UnaryOperator.PreIncrement } or ErrorExpression)
            return expression;
        if (tokens.Kind is TokenKind.Semicolon or TokenKind.CloseParen or TokenKind.Comma || tokens.IsAtLineStart)
        {
            tokens.Fail(SyntaxCodes.NotAStatement, expression.Position, expression.End,
                "this expression is not a statement: its value would be lost");
        }
        else
            tokens.Missing("';'");
        return tokens.Finish(new ErrorExpression(), expression.Start, expression.Position);
    }

    private Statement Terminated(Statement statement)
    {
        tokens.Expect(TokenKind.Semicolon);
        return statement;
    }

    private Statement AfterKeyword()
    {
        TokenKind keyword = tokens.Kind;
        tokens.Advance();
        ExpressionParser expressions = grammar.Expressions;
        return keyword switch
        {
            TokenKind.While => new WhileStatement(expressions.Parenthesized(), grammar.Blocks.Substatement()),
            TokenKind.Do => Do(),
            TokenKind.Synchronized => new SynchronizedStatement(expressions.Parenthesized(), grammar.Blocks.Block()),
            TokenKind.Return => Terminated(new ReturnStatement(tokens.Kind == TokenKind.Semicolon ? null : expressions.Expression())),
            TokenKind.Throw => Terminated(new ThrowStatement(expressions.Expression())),
            TokenKind.Break => Terminated(new BreakStatement(Label())),
            TokenKind.Continue => Terminated(new ContinueStatement(Label())),
            TokenKind.Assert =>
                Terminated(new AssertStatement(expressions.Expression(), tokens.Accept(TokenKind.Colon) ? expressions.Expression() : null)),
            _ => Terminated(new YieldStatement(expressions.Expression())),
        };
    }

    private Identifier? Label() => tokens.Kind.IsName() ? grammar.Names.Identifier() : null;

    private LabeledStatement Labeled()
    {
        Identifier label = grammar.Names.Identifier();
        tokens.Advance();
        return new LabeledStatement(label, grammar.Blocks.Substatement());
    }

    private EmptyStatement Orphan(string message)
    {
        tokens.Fail(SyntaxCodes.Misplaced, tokens.Start, tokens.End, message);
        return new EmptyStatement();
    }

    /// <summary>Takes a chain of else-ifs in a loop, and builds it from its last link.</summary>
    private Statement If()
    {
        int mark = nodes.Mark;
        Statement? tail = null;
        while (tail is null)
        {
            int start = tokens.Advance();
            Expression condition = grammar.Expressions.Parenthesized();
            nodes.Push(new IfStatement(condition, grammar.Blocks.Substatement(), null) { Start = start });
            if (!tokens.Accept(TokenKind.Else))
                break;
            grammar.Depth.Link();
            tail = tokens.Kind == TokenKind.If ? null : grammar.Blocks.Substatement();
        }
        do
        {
            IfStatement link = nodes.Pop<IfStatement>();
            tail = tokens.Finish(tail is null ? link : new IfStatement(link.Condition, link.Then, tail), link.Start);
        }
        while (nodes.Mark > mark);
        return tail;
    }

    private Statement Do()
    {
        Statement body = grammar.Blocks.Substatement();
        return tokens.Expect(TokenKind.While)
            ? Terminated(new DoStatement(body, grammar.Expressions.Parenthesized()))
            : new DoStatement(body, tokens.Finish(new ErrorExpression(), tokens.PreviousEnd));
    }

    private Statement For()
    {
        tokens.Advance();
        tokens.Expect(TokenKind.OpenParen);
        int start = tokens.Start;
        Statement[] initializers;
        if (grammar.Blocks.IsAtVariable)
        {
            VariableDeclarator[] variables = grammar.Variables.Locals();
            if (variables is [{ Initializer: null } variable] && tokens.Accept(TokenKind.Colon))
            {
                Expression source = grammar.Expressions.Expression();
                grammar.Recovery.ExpectClose(TokenKind.CloseParen);
                return new ForEachStatement(variable, source, grammar.Blocks.Substatement());
            }
            initializers = [tokens.Finish(new LocalVariableStatement(variables), start, variables[0].Position)];
        }
        else
        {
            initializers = Array.ConvertAll(StatementExpressions(TokenKind.Semicolon), Statement (expression) =>
                new ExpressionStatement(expression) { Start = expression.Start, End = expression.End, Position = expression.Position });
        }
        tokens.Expect(TokenKind.Semicolon);
        Expression? condition = tokens.Kind == TokenKind.Semicolon ? null : grammar.Expressions.Expression();
        tokens.Expect(TokenKind.Semicolon);
        Expression[] updates = StatementExpressions(TokenKind.CloseParen);
        grammar.Recovery.ExpectClose(TokenKind.CloseParen, crossesSemicolons: true);
        return new ForStatement(initializers, condition, updates, grammar.Blocks.Substatement());
    }

    private Expression[] StatementExpressions(TokenKind end)
    {
        if (tokens.Kind == end)
            return [];
        int mark = nodes.Mark;
        do
            nodes.Push(StatementExpression());
        while (tokens.Accept(TokenKind.Comma));
        return nodes.PopFrom<Expression>(mark);
    }

    private TryStatement Try()
    {
        int start = tokens.Advance(), keywordEnd = tokens.PreviousEnd, mark = nodes.Mark;
        if (tokens.Accept(TokenKind.OpenParen))
        {
            do
                nodes.Push(Resource());
            while (tokens.Accept(TokenKind.Semicolon) && tokens.Kind != TokenKind.CloseParen);
            grammar.Recovery.ExpectClose(TokenKind.CloseParen, crossesSemicolons: true);
        }
        Resource[] resources = nodes.PopFrom<Resource>(mark);
        Block body = grammar.Blocks.Block();
        while (tokens.Kind == TokenKind.Catch)
        {
            int keyword = tokens.Advance();
            tokens.Expect(TokenKind.OpenParen);
            VariableDeclarator parameter = grammar.Variables.CatchParameter();
            grammar.Recovery.ExpectClose(TokenKind.CloseParen);
            nodes.Push(tokens.Finish(new CatchClause(parameter, grammar.Blocks.Block()), keyword));
        }
        CatchClause[] catches = nodes.PopFrom<CatchClause>(mark);
        Block? finallyBlock = tokens.Accept(TokenKind.Finally) ? grammar.Blocks.Block() : null;
        if (resources.Length == 0 && catches.Length == 0 && finallyBlock is null)
            tokens.Fail(SyntaxCodes.Expected, start, keywordEnd, "this 'try' needs a 'catch', a 'finally' or a resource");
        return new TryStatement(resources, body, catches, finallyBlock);
    }

    private Resource Resource()
    {
        int start = tokens.Start;
        if (grammar.Blocks.IsAtVariable)
        {
            VariableDeclarator variable = grammar.Variables.Resource();
            return tokens.Finish(new Resource(variable, null), start, variable.Position);
        }
        Expression expression = grammar.Expressions.Expression();
        grammar.Require(Feature.ResourceVariables, expression.Start, expression.End);
        if (expression is not (NameExpression or FieldAccess or ThisExpression))
        {
            grammar.Reject(SyntaxCodes.Expected, expression, "a resource must declare a variable or name one");
            expression = tokens.Finish(new ErrorExpression(), start);
        }
        return tokens.Finish(new Resource(null, expression), start, expression.Position);
    }
}
