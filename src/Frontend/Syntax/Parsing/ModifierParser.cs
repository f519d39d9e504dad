using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Modifiers and annotations (JLS 9.7).</summary>
internal sealed class ModifierParser(Grammar grammar)
{
    private readonly TokenCursor tokens = grammar.Tokens;
    private readonly NodeStack nodes = grammar.Nodes;

    private bool IsAtAnnotation => tokens.Kind == TokenKind.At && tokens.KindAt(1) != TokenKind.Interface;

    public ModifierList Parse()
    {
        int start = tokens.Start, mark = nodes.Mark;
        Modifiers flags = Modifiers.None;
        while (true)
        {
            if (IsAtAnnotation)
            {
                nodes.Push(Annotation());
                continue;
            }
            int at = tokens.Start;
            Modifiers flag = Keyword();
            if (flag == Modifiers.None)
                break;
            if (flags.Has(flag))
                grammar.Reject(SyntaxCodes.RepeatedModifier, at, tokens.PreviousEnd, "this modifier is repeated");
            flags |= flag;
        }
        return tokens.Start == start ? ModifierList.Empty : tokens.Finish(new ModifierList(flags, nodes.PopFrom<Annotation>(mark)), start);
    }

    /// <summary>The modifiers of a local variable or parameter.</summary>
    public ModifierList ParseForVariable()
    {
        ModifierList modifiers = Parse();
        if (!modifiers.Flags.Has(~Modifiers.Final))
            return modifiers;
        grammar.Reject(SyntaxCodes.Misplaced, modifiers, "'final' is the only modifier that a local variable or parameter can have");
        return tokens.Finish(new ModifierList(modifiers.Flags & Modifiers.Final, modifiers.Annotations), modifiers.Start);
    }

    /// <summary>Null where there are none.</summary>
    public Annotation[]? TypeAnnotations()
    {
        if (tokens.Kind != TokenKind.At)
            return null;
        int mark = nodes.Mark;
        while (tokens.Kind == TokenKind.At)
            nodes.Push(Annotation());
        return nodes.PopFrom<Annotation>(mark);
    }

    public Expression ElementValue()
    {
        int outer = grammar.Depth.Enter();
        Expression value = tokens.Kind switch
        {
            TokenKind.At => Annotation(),
            TokenKind.OpenBrace => grammar.Creations.ArrayInitializer(ofElementValues: true),
            _ => grammar.Expressions.Conditional(allowsLambda: true),
        };
        grammar.Depth.Leave(outer);
        return value;
    }

    private Modifiers Keyword()
    {
        if (tokens.Kind.IsModifier())
        {
            var flag = (Modifiers)(1 << (tokens.Kind - TokenKind.Public));
            tokens.Advance();
            return flag;
        }
        int length = grammar.Ahead.SealedModifier(0);
        if (length == 0)
            return Modifiers.None;
        grammar.Require(Feature.SealedClasses);
        tokens.Advance(length);
        return length == 1 ? Modifiers.Sealed : Modifiers.NonSealed;
    }

    private Annotation Annotation()
    {
        int start = tokens.Advance(), mark = nodes.Mark;
        NamedTypeSyntax name = grammar.Names.QualifiedName();
        if (tokens.Accept(TokenKind.OpenParen) && !tokens.Accept(TokenKind.CloseParen))
        {
            do
                nodes.Push(Argument(isFirst: nodes.Mark == mark));
            while (tokens.Accept(TokenKind.Comma));
            grammar.Recovery.ExpectClose(TokenKind.CloseParen);
        }
        return tokens.Finish(new Annotation(name, nodes.PopFrom<AnnotationArgument>(mark)), start);
    }

    private AnnotationArgument Argument(bool isFirst)
    {
        int start = tokens.Start;
        if (tokens.Kind.IsName() && tokens.KindAt(1) == TokenKind.Assign)
        {
            Identifier name = grammar.Names.Identifier();
            tokens.Advance();
            return tokens.Finish(new AnnotationArgument(name, ElementValue()), start);
        }
        Expression value = ElementValue();
        bool isAlone = isFirst && tokens.Kind != TokenKind.Comma;
        if (!isAlone)
        {
            tokens.Fail(SyntaxCodes.Expected, value.Start, value.End,
                "expected 'name = value': only an annotation's sole value can go without a name");
        }
        return tokens.Finish(
            new AnnotationArgument(new Identifier(isAlone ? KnownNames.Value : KnownNames.Error, start, start), value), start);
    }
}
