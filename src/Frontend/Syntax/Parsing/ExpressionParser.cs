namespace Tame.Frontend.Syntax;

/// <summary>Operators, casts and lambdas (JLS 15.14 to 15.27), by precedence climbing.</summary>
internal sealed class ExpressionParser(Grammar grammar)
{
    private const int RelationalPrecedence = 7;

    private readonly TokenCursor tokens = grammar.Tokens;
    private readonly DepthGuard depth = grammar.Depth;

    /// <summary>By <see cref="BinaryOperator"/>; higher binds tighter.</summary>
    private static ReadOnlySpan<byte> Precedences => [10, 10, 10, 9, 9, 8, 8, 8, 7, 7, 7, 7, 6, 6, 5, 4, 3, 2, 1];

    /// <summary>In a case label or guard an arrow belongs to the switch rule, so <paramref name="allowsLambda"/> is false.</summary>
    public Expression Expression(bool allowsLambda = true)
    {
        Expression target = Conditional(allowsLambda);
        if (tokens.Kind is not (TokenKind.Assign or TokenKind.CompoundAssign or TokenKind.Greater))
            return target;
        // A '>' that no comparison or shift has taken starts '>>=' or '>>>='.
        int length = 1;
        BinaryOperator? op = tokens.Kind switch
        {
            TokenKind.Assign => null,
            TokenKind.CompoundAssign => OperatorOf(tokens.Peek(0).Operator),
            _ => JoinGreater(out length) == TokenKind.CompoundAssign && length == 3
                ? BinaryOperator.ShiftRight
                : BinaryOperator.UnsignedShiftRight,
        };
        int position = tokens.Start, outer = depth.Enter();
        tokens.Advance(length);
        Expression value = Expression(allowsLambda);
        depth.Leave(outer);
        return tokens.Finish(new Assignment(op, target, value), target.Start, position);
    }

    public Expression Conditional(bool allowsLambda)
    {
        int outer = depth.OpenChain();
        Expression result = Binary(1, allowsLambda);
        if (tokens.Kind == TokenKind.Question)
            result = ConditionalChain(result, allowsLambda);
        depth.CloseChain(outer);
        return result;
    }

    /// <summary>The parentheses around a condition, selector or monitor stay in the tree.</summary>
    public Expression Parenthesized()
    {
        int start = tokens.Start;
        tokens.Expect(TokenKind.OpenParen);
        Expression inner = Expression();
        grammar.Recovery.ExpectClose(TokenKind.CloseParen);
        return tokens.Finish(new Parenthesized(inner), start);
    }

    private static BinaryOperator OperatorOf(TokenKind kind) => (BinaryOperator)(kind - TokenKind.Star);

    private Expression ConditionalChain(Expression condition, bool allowsLambda)
    {
        List<(Expression Condition, int Position, Expression WhenTrue)> arms = [];
        Expression last = condition;
        while (tokens.Kind == TokenKind.Question)
        {
            int position = tokens.Advance(), outer = depth.Enter();
            arms.Add((last, position, Expression()));
            depth.Leave(outer);
            tokens.Expect(TokenKind.Colon);
            outer = depth.OpenChain();
            last = Binary(1, allowsLambda);
            depth.CloseChain(outer);
            depth.Link();
        }
        for (int i = arms.Count - 1; i >= 0; i--)
            last = tokens.Finish(new Conditional(arms[i].Condition, arms[i].WhenTrue, last), arms[i].Condition.Start, arms[i].Position);
        return last;
    }

    private Expression Binary(int minimum, bool allowsLambda)
    {
        Expression left = Unary(allowsLambda);
        while (true)
        {
            int length = 1;
            TokenKind kind = tokens.Kind == TokenKind.Greater ? JoinGreater(out length) : tokens.Kind;
            if (kind == TokenKind.Instanceof && minimum <= RelationalPrecedence)
            {
                left = InstanceOf(left);
            }
            else if (kind is >= TokenKind.Star and <= TokenKind.BarBar && Precedences[kind - TokenKind.Star] is var precedence
                && precedence >= minimum)
            {
                int position = tokens.Start, outer = depth.OpenChain();
                tokens.Advance(length);
                Expression right = Binary(precedence + 1, allowsLambda);
                depth.CloseChain(outer);
                left = tokens.Finish(new Binary(OperatorOf(kind), left, right), left.Start, position);
            }
            else
            {
                return left;
            }
            depth.Link();
        }
    }

    /// <summary>The operator that the <c>&gt;</c> at the cursor forms with the tokens that touch it, and their number.</summary>
    private TokenKind JoinGreater(out int length)
    {
        length = 1;
        while (length < 3 && tokens.KindAt(length) == TokenKind.Greater && tokens.IsJoined(length))
            length++;
        if (tokens.KindAt(length) == TokenKind.Assign && tokens.IsJoined(length))
            return ++length == 2 ? TokenKind.GreaterOrEqual : TokenKind.CompoundAssign;
        return length switch { 1 => TokenKind.Greater, 2 => TokenKind.ShiftRight, _ => TokenKind.UnsignedShiftRight };
    }

    private InstanceOf InstanceOf(Expression operand)
    {
        int position = tokens.Advance();
        bool isPattern = tokens.KindAt(grammar.Ahead.Annotations(0)) == TokenKind.Final
            || (grammar.Ahead.SingleType(0) is >= 0 and int end
                && tokens.KindAt(end) is TokenKind.Identifier or TokenKind.Underscore or TokenKind.OpenParen);
        if (!isPattern)
            return tokens.Finish(new InstanceOf(operand, grammar.Types.SingleType(), null), operand.Start, position);
        grammar.Require(Feature.InstanceOfPatterns);
        return tokens.Finish(new InstanceOf(operand, null, grammar.Variables.Pattern(isNested: false)), operand.Start, position);
    }

    private Expression Unary(bool allowsLambda)
    {
        int outer = depth.Enter();
        Expression result = tokens.Kind switch
        {
            TokenKind.Identifier or TokenKind.Underscore when allowsLambda && tokens.KindAt(1) == TokenKind.Arrow => Lambda(),
            TokenKind.OpenParen => grammar.Ahead.RoleOfParenthesis(allowsLambda) switch
            {
                ParenthesisRole.Lambda => Lambda(),
                ParenthesisRole.Cast => Cast(allowsLambda),
                _ => Postfix(),
            },
            TokenKind.Plus => Prefix(UnaryOperator.Plus, allowsLambda),
            TokenKind.Minus => Prefix(UnaryOperator.Minus, allowsLambda),
            TokenKind.Tilde => Prefix(UnaryOperator.Complement, allowsLambda),
            TokenKind.Bang => Prefix(UnaryOperator.Not, allowsLambda),
            TokenKind.PlusPlus => Prefix(UnaryOperator.PreIncrement, allowsLambda),
            TokenKind.MinusMinus => Prefix(UnaryOperator.PreDecrement, allowsLambda),
            TokenKind.Switch => grammar.Switches.Expression(),
            _ => Postfix(),
        };
        depth.Leave(outer);
        return result;
    }

    private Unary Prefix(UnaryOperator op, bool allowsLambda)
    {
        int start = tokens.Advance();
        Expression operand = op == UnaryOperator.Minus && tokens.Kind == TokenKind.NegatedOnlyLiteral
            ? grammar.Primaries.Literal()
            : Unary(allowsLambda);
        return tokens.Finish(new Unary(op, operand), start);
    }

    private Expression Postfix()
    {
        Expression operand = grammar.Primaries.Primary();
        while (tokens.Kind is TokenKind.PlusPlus or TokenKind.MinusMinus)
        {
            UnaryOperator op = tokens.Kind == TokenKind.PlusPlus ? UnaryOperator.PostIncrement : UnaryOperator.PostDecrement;
            operand = tokens.Finish(new Unary(op, operand), operand.Start, tokens.Advance());
            depth.Link();
        }
        return operand;
    }

    private Cast Cast(bool allowsLambda)
    {
        int start = tokens.Advance();
        TypeSyntax type = grammar.Types.CastType();
        grammar.Recovery.ExpectClose(TokenKind.CloseParen);
        return tokens.Finish(new Cast(type, Unary(allowsLambda)), start);
    }

    private Lambda Lambda()
    {
        int start = tokens.Start;
        VariableDeclarator[] parameters = grammar.Variables.LambdaParameters();
        tokens.Expect(TokenKind.Arrow);
        Node body = tokens.Kind == TokenKind.OpenBrace ? grammar.Blocks.Block() : Expression();
        return tokens.Finish(new Lambda(parameters, body), start);
    }
}
