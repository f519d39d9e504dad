using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Identifiers and dotted names, with the restrictions of JLS 3.8 and 3.9.</summary>
internal sealed class NameParser(Grammar grammar)
{
    private readonly TokenCursor tokens = grammar.Tokens;

    public Identifier Identifier()
    {
        if (tokens.NameAt(0) is not { } name)
            return Missing();
        if (tokens.Kind == TokenKind.Underscore && grammar.Options.Release > 8)
        {
            grammar.Reject(SyntaxCodes.RestrictedName, tokens.Start, tokens.End, grammar.Options.Has(Feature.UnnamedVariables)
                ? "'_' can only declare an unused local variable, pattern variable, or lambda or catch parameter"
                : "'_' is a keyword since release 9, and cannot be used as a name");
            name = KnownNames.Error;
        }
        return tokens.TakeName(name);
    }

    /// <summary>The name of a variable that may be unnamed (JLS 6.1).</summary>
    public Identifier IdentifierOrUnderscore()
    {
        if (tokens.Kind != TokenKind.Underscore || grammar.Options.Release == 8)
            return Identifier();
        grammar.Require(Feature.UnnamedVariables);
        return tokens.TakeName(KnownNames.Underscore);
    }

    /// <summary>The name that a class or type parameter declares.</summary>
    public Identifier TypeIdentifier()
    {
        Identifier name = Identifier();
        if (IsRestricted(name.Name))
            grammar.Reject(SyntaxCodes.RestrictedName, name, $"'{name.Name}' is restricted, and cannot name a type");
        return name;
    }

    public bool IsRestricted(Name name) =>
        grammar.Options.Release >= (name == KnownNames.Var ? 10
            : name == KnownNames.Yield || name == KnownNames.Record ? 14
            : name == KnownNames.Sealed || name == KnownNames.Permits ? 15
            : int.MaxValue);

    /// <summary>Stops before <c>.*</c>.</summary>
    public NamedTypeSyntax QualifiedName()
    {
        int start = tokens.Start;
        NamedTypeSyntax name = tokens.Finish(new NamedTypeSyntax(null, Identifier(), null), start);
        for (int parts = 1; tokens.Kind == TokenKind.Dot && tokens.KindAt(1) != TokenKind.Star; grammar.Depth.CheckTypeParts(++parts))
        {
            int dot = tokens.Advance();
            name = tokens.Finish(new NamedTypeSyntax(name, Identifier(), null), start, dot);
        }
        return name;
    }

    public NamedTypeSyntax[] QualifiedNames()
    {
        int mark = grammar.Nodes.Mark;
        do
            grammar.Nodes.Push(QualifiedName());
        while (tokens.Accept(TokenKind.Comma));
        return grammar.Nodes.PopFrom<NamedTypeSyntax>(mark);
    }

    /// <summary>Rereads an expression as the type name that it turned out to be; null if it is no name.</summary>
    public NamedTypeSyntax? AsTypeName(Expression expression)
    {
        int mark = grammar.Nodes.Mark;
        for (; expression is FieldAccess access; expression = access.Target)
            grammar.Nodes.Push(access);
        FieldAccess[] selections = grammar.Nodes.PopFrom<FieldAccess>(mark);
        grammar.Depth.CheckTypeParts(selections.Length);
        if (expression is not NameExpression first || selections.Length > Limits.TypeParts)
            return null;
        NamedTypeSyntax name = Part(null, new Identifier(first.Name, first.Start, first.End), first);
        for (int i = selections.Length - 1; i >= 0; i--)
            name = Part(name, selections[i].Name, selections[i]);
        return name;
    }

    private static NamedTypeSyntax Part(NamedTypeSyntax? qualifier, Identifier name, Expression at) =>
        new(qualifier, name, null) { Start = at.Start, End = at.End, Position = at.Position };

    private Identifier Missing()
    {
        if (tokens.Kind is TokenKind.Assert or TokenKind.Enum or TokenKind.This)
            tokens.Unexpected("a name");
        else
            tokens.Missing("a name");
        // A keyword used as a name is taken as one, which keeps the rest of the construct in step.
        bool standsForName = tokens.Kind == TokenKind.Error || (tokens.Kind.IsKeyword() && !tokens.IsAtLineStart
            && tokens.KindAt(1) is TokenKind.Assign or TokenKind.Semicolon or TokenKind.Comma or TokenKind.CloseParen or TokenKind.OpenParen
            or TokenKind.Dot);
        return standsForName ? tokens.TakeName(KnownNames.Error) : new Identifier(KnownNames.Error, tokens.PreviousEnd, tokens.PreviousEnd);
    }
}
