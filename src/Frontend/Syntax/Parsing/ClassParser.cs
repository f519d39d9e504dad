using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Class, interface, enum and record declarations and their bodies (JLS 8, 9).</summary>
internal sealed class ClassParser(Grammar grammar)
{
    private readonly TokenCursor tokens = grammar.Tokens;
    private readonly NodeStack nodes = grammar.Nodes;

    /// <summary>From the keyword, where <see cref="Lookahead.IsClass"/> holds.</summary>
    public ClassSyntax Class(ModifierList modifiers, int start)
    {
        ClassKind kind = tokens.Accept(TokenKind.At) ? ClassKind.Annotation : tokens.Kind switch
        {
            TokenKind.Class => ClassKind.Class,
            TokenKind.Interface => ClassKind.Interface,
            TokenKind.Enum => ClassKind.Enum,
            _ => ClassKind.Record,
        };
        if (kind == ClassKind.Record)
            grammar.Require(Feature.Records);
        int position = tokens.Advance();
        Identifier name = grammar.Names.TypeIdentifier();
        TypeParameterSyntax[] typeParameters = grammar.Types.TypeParameters();
        if (kind == ClassKind.Enum && typeParameters is [var first, ..])
            grammar.Reject(SyntaxCodes.Misplaced, first, "an enum cannot have type parameters");
        VariableDeclarator[] components = kind == ClassKind.Record
            ? grammar.Variables.Parameters(ParameterKind.RecordComponent, out _)
            : [];
        bool isInterface = kind >= ClassKind.Interface;
        return tokens.Finish(new ClassSyntax
        {
            Modifiers = modifiers,
            Kind = kind,
            Name = name,
            TypeParameters = kind == ClassKind.Enum ? [] : typeParameters,
            RecordComponents = components,
            Superclass = isInterface ? null : Superclass(kind),
            Interfaces = tokens.Accept(isInterface ? TokenKind.Extends : TokenKind.Implements)
                ? Array.ConvertAll(grammar.Types.TypeList(), TypeParser.Exact)
                : [],
            Permits = kind is ClassKind.Enum or ClassKind.Record ? [] : Permits(),
            Members = Body(name.Name, kind),
        }, start, position);
    }

    /// <summary>Null unless a brace is at the cursor.</summary>
    public ClassSyntax? AnonymousBody()
    {
        if (tokens.Kind != TokenKind.OpenBrace)
            return null;
        int start = tokens.Start;
        MemberSyntax[] members = grammar.TrySkipBody() ? [] : Body(KnownNames.Empty, ClassKind.Class);
        return tokens.Finish(new ClassSyntax
        {
            Modifiers = ModifierList.Empty,
            Kind = ClassKind.Class,
            Name = new Identifier(KnownNames.Empty, start, start),
            Members = grammar.DropsBodies ? [] : members,
        }, start);
    }

    private TypeSyntax? Superclass(ClassKind kind)
    {
        int start = tokens.Start;
        if (!tokens.Accept(TokenKind.Extends))
            return null;
        TypeSyntax superclass = TypeParser.Exact(grammar.Types.SingleType());
        if (kind == ClassKind.Class)
            return superclass;
        grammar.Reject(
            SyntaxCodes.Misplaced, start, superclass.End, $"{(kind == ClassKind.Enum ? "an enum" : "a record")} cannot extend a class");
        return null;
    }

    private TypeSyntax[] Permits()
    {
        if (tokens.NameAt(0) != KnownNames.Permits)
            return [];
        grammar.Require(Feature.SealedClasses);
        tokens.Advance();
        return grammar.Types.TypeList();
    }

    private MemberSyntax[] Body(Name className, ClassKind kind)
    {
        int outer = grammar.Depth.Enter(), mark = nodes.Mark;
        if (grammar.Recovery.OpenBody())
        {
            bool wasRecovering = tokens.IsRecovering;
            tokens.IsRecovering = false;
            if (kind == ClassKind.Enum)
                PushConstants();
            while (!tokens.IsAtEndOfBody)
            {
                int start = tokens.Start;
                grammar.Members.PushMember(className, kind);
                grammar.Recovery.Synchronize(start);
            }
            tokens.Expect(TokenKind.CloseBrace);
            tokens.IsRecovering |= wasRecovering;
        }
        grammar.Depth.Leave(outer);
        return nodes.PopFrom<MemberSyntax>(mark);
    }

    private void PushConstants()
    {
        int start = tokens.Start;
        if (tokens.Kind == TokenKind.Comma && tokens.KindAt(1) is TokenKind.Semicolon or TokenKind.CloseBrace)
            tokens.Advance();
        while (!tokens.IsAtEndOfBody && tokens.Kind != TokenKind.Semicolon)
        {
            if (IsAtConstant())
            {
                tokens.IsRecovering = false;
                nodes.Push(Constant());
                if (!tokens.Accept(TokenKind.Comma) && tokens.Kind is not (TokenKind.Semicolon or TokenKind.CloseBrace))
                    tokens.Missing("',', ';' or '}' after an enum constant");
                continue;
            }
            tokens.Unexpected("an enum constant, or ';' before the other members");
            if (grammar.Ahead.Modifiers(0) > 0 || grammar.Ahead.IsClass(0) || grammar.Ahead.DeclaredName(0) >= 0)
                return;
            tokens.Skip();
        }
        tokens.Accept(TokenKind.Semicolon);
        grammar.Recovery.Synchronize(start);
    }

    private bool IsAtConstant()
    {
        int at = grammar.Ahead.Annotations(0);
        if (!tokens.KindAt(at).IsName())
            return false;
        // Two names in a row are constants that lack a comma only if the list then goes on.
        return tokens.KindAt(at + 1) == TokenKind.Identifier
            ? tokens.KindAt(at + 2) is TokenKind.Comma or TokenKind.CloseBrace
            : tokens.KindAt(at + 1) is not (TokenKind.Less or TokenKind.Dot or TokenKind.OpenBracket);
    }

    private EnumConstantSyntax Constant()
    {
        int start = tokens.Start;
        Annotation[] annotations = grammar.Modifiers.TypeAnnotations() ?? [];
        Identifier name = grammar.Names.Identifier();
        Expression[] arguments = tokens.Kind == TokenKind.OpenParen ? grammar.Primaries.Arguments() : [];
        return tokens.Finish(
            new EnumConstantSyntax(annotations, name, grammar.DropsBodies ? [] : arguments, AnonymousBody()), start, name.Start);
    }
}
