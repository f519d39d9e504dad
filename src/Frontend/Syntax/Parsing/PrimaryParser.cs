using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Primary expressions and the selections, calls, indexes and method references after them (JLS 15.8 to 15.13).</summary>
internal sealed class PrimaryParser(Grammar grammar)
{
    private static readonly object True = true;
    private static readonly object False = false;

    private readonly TokenCursor tokens = grammar.Tokens;
    private readonly NodeStack nodes = grammar.Nodes;

    public Expression Primary()
    {
        Expression expression = Atom();
        while (true)
        {
            switch (tokens.Kind)
            {
                case TokenKind.Dot:
                    expression = Selection(expression);
                    break;
                case TokenKind.OpenBracket when tokens.KindAt(1) != TokenKind.CloseBracket:
                    int bracket = tokens.Advance();
                    Expression index = grammar.Expressions.Expression();
                    grammar.Recovery.ExpectClose(TokenKind.CloseBracket);
                    expression = tokens.Finish(new ArrayAccess(expression, index), expression.Start, bracket);
                    break;
                case TokenKind.OpenBracket:
                case TokenKind.At when grammar.Ahead.Dimensions(0) > 0:
                case TokenKind.Less when expression is NameExpression or FieldAccess && IsAtGenericTypeBeforeReference():
                    if (grammar.Names.AsTypeName(expression) is not { } name)
                        return tokens.Kind == TokenKind.Less ? expression : Error(expression.Start, "an index");
                    expression = AfterType(grammar.Types.Dimensions(grammar.Types.Continue(name)));
                    break;
                case TokenKind.ColonColon:
                    expression = MethodReference(expression);
                    break;
                default:
                    return expression;
            }
            grammar.Depth.Link();
        }
    }

    public Literal Literal()
    {
        if (tokens.Kind == TokenKind.TextBlock)
            grammar.Require(Feature.TextBlocks);
        Literal literal = tokens.Kind switch
        {
            TokenKind.True => new(PrimitiveType.Boolean, True),
            TokenKind.False => new(PrimitiveType.Boolean, False),
            TokenKind.Null => new(NullType.Instance, null),
            TokenKind.CharLiteral => new(PrimitiveType.Char, tokens.Value),
            TokenKind.FloatLiteral => new(PrimitiveType.Float, tokens.Value),
            TokenKind.DoubleLiteral => new(PrimitiveType.Double, tokens.Value),
            TokenKind.StringLiteral or TokenKind.TextBlock => new(KnownClasses.String.RawType, tokens.Value),
            _ => new(tokens.Value is long ? PrimitiveType.Long : PrimitiveType.Int, tokens.Value),
        };
        return tokens.Finish(literal, tokens.Advance());
    }

    public Expression[] Arguments()
    {
        if (!tokens.Expect(TokenKind.OpenParen) || tokens.Accept(TokenKind.CloseParen))
            return [];
        int mark = nodes.Mark;
        do
            nodes.Push(grammar.Expressions.Expression());
        while (tokens.Accept(TokenKind.Comma));
        grammar.Recovery.ExpectClose(TokenKind.CloseParen);
        return nodes.PopFrom<Expression>(mark);
    }

    private Expression Atom()
    {
        int start = tokens.Start;
        switch (tokens.Kind)
        {
            case TokenKind.Identifier or TokenKind.Underscore:
                Identifier name = grammar.Names.Identifier();
                if (tokens.Kind != TokenKind.OpenParen)
                {
                    return name.Name == KnownNames.Error
                        ? tokens.Finish(new ErrorExpression(), start)
                        : tokens.Finish(new NameExpression(name.Name), start);
                }
                if (name.Name == KnownNames.Yield && grammar.Names.IsRestricted(name.Name))
                    grammar.Reject(SyntaxCodes.RestrictedName, name, "a call of a method named 'yield' needs a receiver or a class name");
                return Call(null, null, name, start, start);
            case TokenKind.OpenParen:
                return grammar.Expressions.Parenthesized();
            case TokenKind.This or TokenKind.Super when tokens.KindAt(1) == TokenKind.OpenParen:
                return ConstructorCall(null, null, start);
            case TokenKind.This:
                return tokens.Finish(new ThisExpression(null), tokens.Advance());
            case TokenKind.Super:
                return Super(null, start, start);
            case TokenKind.New:
                return grammar.Creations.Creation(null);
            case TokenKind.Less when grammar.Ahead.TypeArguments(0) is >= 0 and int end
                && tokens.KindAt(end) is TokenKind.This or TokenKind.Super:
                return ConstructorCall(null, grammar.Types.ExplicitTypeArguments(), start);
            case TokenKind.At when grammar.Ahead.SingleType(0) is >= 0 and int end && tokens.KindAt(end) == TokenKind.ColonColon:
                return AfterType(grammar.Types.SingleType());
            case >= TokenKind.Byte and <= TokenKind.Void:
                return AfterType(grammar.Types.Dimensions(grammar.Types.ElementType(allowsDiamond: false)));
            case TokenKind.NegatedOnlyLiteral:
                grammar.Reject(SyntaxCodes.IllegalNumber, start, tokens.End, NumberLiterals.TooLarge(tokens.Value is long));
                return tokens.Finish(new ErrorExpression(), tokens.Advance());
            case var kind when kind.IsLiteral():
                return Literal();
            default:
                return Error(start, "an expression");
        }
    }

    private ErrorExpression Error(int start, string expected)
    {
        tokens.Unexpected(expected);
        tokens.Accept(TokenKind.Error);
        return tokens.Finish(new ErrorExpression(), start);
    }

    /// <summary>Whether the <c>&lt;</c> at the cursor goes on a type, as in <c>List&lt;T&gt;::new</c>, rather than compares.</summary>
    private bool IsAtGenericTypeBeforeReference()
    {
        int at = grammar.Ahead.TypeArguments(0);
        if (at >= 0)
            at = tokens.KindAt(at) == TokenKind.Dot ? grammar.Ahead.SingleType(at + 1) : grammar.Ahead.Dimensions(at);
        return at >= 0 && tokens.KindAt(at) == TokenKind.ColonColon;
    }

    /// <summary>A type can only start an expression as a class literal or a method reference.</summary>
    private Expression AfterType(TypeSyntax type)
    {
        if (tokens.Kind == TokenKind.ColonColon)
            return tokens.Finish(new TypeExpression(type), type.Start, type.Position);
        if (tokens.Kind == TokenKind.Dot && tokens.KindAt(1) == TokenKind.Class)
        {
            int dot = tokens.Advance();
            tokens.Advance();
            return tokens.Finish(new ClassLiteral(type), type.Start, dot);
        }
        if (type is PrimitiveTypeSyntax { Primitive.IsVoid: true })
            tokens.Fail(SyntaxCodes.Expected, type.Start, type.End, "expected an expression, found 'void'");
        else
            tokens.Unexpected("'.class' after a type in an expression");
        return tokens.Finish(new ErrorExpression(), type.Start);
    }

    private Expression Selection(Expression target)
    {
        int dot = tokens.Advance(), start = target.Start;
        TypeSyntax[]? typeArguments = tokens.Kind == TokenKind.Less ? grammar.Types.ExplicitTypeArguments() : null;
        switch (tokens.Kind)
        {
            case TokenKind.Super when tokens.KindAt(1) == TokenKind.OpenParen && target is not SuperExpression:
                return ConstructorCall(target, typeArguments, start);
            case TokenKind.New when typeArguments is null && target is not SuperExpression:
                return grammar.Creations.Creation(target);
            case TokenKind.Class or TokenKind.This or TokenKind.Super when typeArguments is null
                && grammar.Names.AsTypeName(target) is { } type:
                if (tokens.Kind == TokenKind.Super)
                    return Super(type, start, dot);
                Expression selection = tokens.Kind == TokenKind.Class ? new ClassLiteral(type) : new ThisExpression(type);
                tokens.Advance();
                return tokens.Finish(selection, start, dot);
        }
        Identifier name = grammar.Names.Identifier();
        Expression result = tokens.Kind == TokenKind.OpenParen || typeArguments is not null
            ? Call(target, typeArguments, name, start, dot)
            : tokens.Finish(new FieldAccess(target, name), start, dot);
        return name.Name == KnownNames.Error ? tokens.Finish(new ErrorExpression(), start, dot) : result;
    }

    private Expression Super(NamedTypeSyntax? qualifier, int start, int position)
    {
        tokens.Advance();
        if (tokens.Kind is TokenKind.Dot or TokenKind.ColonColon)
            return tokens.Finish(new SuperExpression(qualifier), start, position);
        tokens.Missing("'.' after 'super'");
        return tokens.Finish(new ErrorExpression(), start);
    }

    private MethodCall Call(Expression? target, TypeSyntax[]? typeArguments, Identifier name, int start, int selectPosition)
    {
        int position = tokens.Start;
        return tokens.Finish(new MethodCall(target, typeArguments, name, Arguments()) { SelectPosition = selectPosition }, start, position);
    }

    private ConstructorCall ConstructorCall(Expression? outer, TypeSyntax[]? typeArguments, int start)
    {
        Name name = tokens.Kind == TokenKind.This ? KnownNames.This : KnownNames.Super;
        Identifier keyword = tokens.Kind is TokenKind.This or TokenKind.Super ? tokens.TakeName(name) : new Identifier(name, start, start);
        int position = tokens.Start;
        return tokens.Finish(new ConstructorCall(outer, typeArguments, keyword, Arguments()), start, position);
    }

    private Expression MethodReference(Expression target)
    {
        tokens.Advance();
        TypeSyntax[]? typeArguments = grammar.Types.ExplicitTypeArguments();
        Identifier name = tokens.Kind == TokenKind.New ? tokens.TakeName(KnownNames.Constructor) : grammar.Names.Identifier();
        // JLS 15.13: the name before `::new` is a class's, even where a variable of that name is in scope.
        if (name.Name == KnownNames.Constructor && grammar.Names.AsTypeName(target) is { } named)
            target = new TypeExpression(named) { Start = target.Start, End = target.End, Position = target.Position };
        if (name.Name == KnownNames.Constructor && target is TypeExpression created)
            TypeParser.Exact(created.Syntax);
        return tokens.Finish<Expression>(
            name.Name == KnownNames.Error ? new ErrorExpression() : new MethodReference(target, typeArguments, name), target.Start);
    }
}
