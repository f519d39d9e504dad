using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Object and array creation, and array initializers (JLS 15.9, 15.10.1, 10.6).</summary>
internal sealed class CreationParser(Grammar grammar)
{
    private readonly TokenCursor tokens = grammar.Tokens;
    private readonly NodeStack nodes = grammar.Nodes;

    private bool IsAtBracket => tokens.KindAt(grammar.Ahead.Annotations(0)) == TokenKind.OpenBracket;

    public Expression Creation(Expression? outer)
    {
        int keyword = tokens.Advance(), start = outer?.Start ?? keyword;
        TypeSyntax[]? typeArguments = grammar.Types.ExplicitTypeArguments();
        TypeSyntax type = grammar.Types.ElementType(allowsDiamond: true);
        if (outer is null && (type is PrimitiveTypeSyntax || IsAtBracket))
        {
            if (typeArguments is not null || type is NamedTypeSyntax { Arguments: [] })
                type = Rejected(type, "an array creation cannot have type arguments or '<>'");
            return Array(type, start);
        }
        if (outer is not null && type is not NamedTypeSyntax { Qualifier: null })
            type = Rejected(type, "after '.new' comes the simple name of an inner class");
        if (tokens.Kind != TokenKind.OpenParen)
        {
            tokens.Unexpected("'(' or '['");
            return tokens.Finish(new ErrorExpression(), start);
        }
        Expression[] arguments = grammar.Primaries.Arguments();
        return tokens.Finish(new NewObject(outer, typeArguments, type, arguments, grammar.Classes.AnonymousBody()), start, keyword);
    }

    public Expression VariableInitializer()
    {
        if (tokens.Kind != TokenKind.OpenBrace)
            return grammar.Expressions.Expression();
        int outer = grammar.Depth.Enter();
        Expression initializer = ArrayInitializer(ofElementValues: false);
        grammar.Depth.Leave(outer);
        return initializer;
    }

    public ArrayInitializer ArrayInitializer(bool ofElementValues)
    {
        int start = tokens.Start, mark = nodes.Mark;
        if ((ofElementValues || !grammar.TrySkipBody()) && tokens.Expect(TokenKind.OpenBrace))
        {
            if (!tokens.Accept(TokenKind.Comma))
            {
                while (tokens.Kind != TokenKind.CloseBrace)
                {
                    nodes.Push(ofElementValues ? grammar.Modifiers.ElementValue() : VariableInitializer());
                    if (!tokens.Accept(TokenKind.Comma))
                        break;
                }
            }
            grammar.Recovery.CloseList();
        }
        return tokens.Finish(new ArrayInitializer(nodes.PopFrom<Expression>(mark)), start);
    }

    private ErrorTypeSyntax Rejected(TypeSyntax type, string message)
    {
        grammar.Reject(SyntaxCodes.Misplaced, type, message);
        return tokens.Finish(new ErrorTypeSyntax(), type.Start);
    }

    private Expression Array(TypeSyntax element, int start)
    {
        if (!IsAtBracket)
        {
            tokens.Missing("'['");
            return tokens.Finish(new ErrorExpression(), start);
        }
        int mark = nodes.Mark;
        TypeSyntax type = SizedDimensions(element);
        Expression[] sizes = nodes.PopFrom<Expression>(mark);
        if (sizes.Length != 0 && tokens.Kind == TokenKind.OpenBrace)
            grammar.Reject(SyntaxCodes.Misplaced, tokens.Start, tokens.End, "an array creation has sizes or an initializer, not both");
        else if (sizes.Length == 0 && tokens.Kind != TokenKind.OpenBrace)
            tokens.Unexpected("a size between the brackets, or an initializer after them");
        ArrayInitializer? initializer = tokens.Kind == TokenKind.OpenBrace ? ArrayInitializer(ofElementValues: false) : null;
        return tokens.Finish(new NewArray(type, sizes, initializer), start);
    }

    /// <summary>Pushes the sizes, and returns the whole array type.</summary>
    private TypeSyntax SizedDimensions(TypeSyntax element)
    {
        if (!IsAtBracket || grammar.Ahead.Dimensions(0) > 0)
            return grammar.Types.Dimensions(element);
        Annotation[]? annotations = grammar.Modifiers.TypeAnnotations();
        int bracket = tokens.Advance(), outer = grammar.Depth.Enter();
        nodes.Push(grammar.Expressions.Expression());
        grammar.Recovery.ExpectClose(TokenKind.CloseBracket);
        TypeSyntax type = grammar.Types.ArrayOf(SizedDimensions(element), annotations, bracket);
        grammar.Depth.Leave(outer);
        return type;
    }
}
