using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>The declarations in a class body (JLS 8.1.7, 9.1.5).</summary>
internal sealed class MemberParser(Grammar grammar)
{
    private readonly TokenCursor tokens = grammar.Tokens;
    private readonly NodeStack nodes = grammar.Nodes;

    /// <summary>Pushes what the next declaration declares: several fields, one other member, or nothing.</summary>
    public void PushMember(Name className, ClassKind classKind)
    {
        int start = tokens.Start;
        if (!tokens.Accept(TokenKind.Semicolon))
            PushMember(className, classKind, grammar.Modifiers.Parse(), start);
    }

    public void PushMember(Name className, ClassKind classKind, ModifierList modifiers, int start)
    {
        if (grammar.Ahead.IsClass(0))
        {
            nodes.Push(grammar.Classes.Class(modifiers, start));
            return;
        }
        if (tokens.Kind == TokenKind.OpenBrace && !modifiers.Flags.Has(~Modifiers.Static) && modifiers.Annotations is [])
        {
            PushInitializer(classKind, modifiers.Flags.Has(Modifiers.Static), start);
            return;
        }
        TypeParameterSyntax[] typeParameters = grammar.Types.TypeParameters();
        Annotation[]? more = grammar.Modifiers.TypeAnnotations();
        if (more is not null)
            modifiers = tokens.Finish(new ModifierList(modifiers.Flags, [.. modifiers.Annotations, .. more]), start);
        if (tokens.Kind.IsName()
            && (tokens.KindAt(1) == TokenKind.OpenParen || (tokens.KindAt(1) == TokenKind.OpenBrace && classKind == ClassKind.Record)))
        {
            if (more is [var late, ..])
                grammar.Reject(SyntaxCodes.Misplaced, late, "a constructor's annotations must stand before its type parameters");
            PushConstructor(className, classKind, modifiers, typeParameters, start);
            return;
        }
        if (!(tokens.Kind.IsName() || tokens.Kind is >= TokenKind.Null and <= TokenKind.Void))
        {
            tokens.Unexpected("a field, method, constructor or class");
            return;
        }

        TypeSyntax type = grammar.Types.TypeOrVoidOrVar();
        Identifier name = grammar.Names.Identifier();
        bool isVoid = type is PrimitiveTypeSyntax { Primitive.IsVoid: true };
        if (tokens.Kind == TokenKind.OpenParen || isVoid || typeParameters is not [])
        {
            if (classKind >= ClassKind.Interface && modifiers.Flags.Has(Modifiers.Private))
                grammar.Require(Feature.PrivateInterfaceMethods);
            PushNamed(name, Method(modifiers, typeParameters, isVoid ? type : grammar.Types.Denotable(type), name, start));
        }
        else if (name.Name != KnownNames.Error || tokens.PreviousEnd > name.Start)
        {
            grammar.Variables.PushFields(modifiers, grammar.Types.Denotable(type), name, start, classKind >= ClassKind.Interface);
            if (tokens.Expect(TokenKind.Semicolon) && classKind == ClassKind.Record && !modifiers.Flags.Has(Modifiers.Static))
                grammar.Reject(SyntaxCodes.Misplaced, name, "a record cannot declare an instance field; make it static, or a component");
        }
    }

    private void PushNamed(Identifier name, MemberSyntax member)
    {
        if (name.Name != KnownNames.Error)
            nodes.Push(member);
    }

    private void PushInitializer(ClassKind classKind, bool isStatic, int start)
    {
        bool isAllowed = classKind < ClassKind.Interface && (isStatic || classKind != ClassKind.Record);
        if (!isAllowed)
        {
            grammar.Reject(SyntaxCodes.Misplaced, tokens.Start, tokens.End,
                classKind == ClassKind.Record ? "a record cannot have an instance initializer" : "an interface cannot have an initializer");
        }
        Block body = grammar.Blocks.Block();
        if (isAllowed)
            nodes.Push(tokens.Finish(new InitializerBlock(isStatic, body), start));
    }

    private void PushConstructor(
        Name className, ClassKind classKind, ModifierList modifiers, TypeParameterSyntax[] typeParameters, int start)
    {
        Identifier name = grammar.Names.Identifier();
        TypeSyntax? missingType = null;
        if (name.Name != className || classKind >= ClassKind.Interface)
        {
            if (className != KnownNames.Error)
            {
                tokens.Fail(SyntaxCodes.MissingReturnType, name.Start, name.End, classKind >= ClassKind.Interface || className.IsEmpty
                    ? $"the method {name.Name} needs a return type"
                    : $"the method {name.Name} needs a return type; a constructor would be named {className}");
            }
            missingType = tokens.Finish(new ErrorTypeSyntax(), name.Start);
        }
        MethodSyntax constructor = Method(modifiers, typeParameters, missingType, name, start);
        // Without a body it was more likely meant as a call.
        if (missingType is null || constructor.Body is not null)
            PushNamed(name, constructor);
    }

    private MethodSyntax Method(
        ModifierList modifiers, TypeParameterSyntax[] typeParameters, TypeSyntax? returnType, Identifier name, int start)
    {
        bool isCompact = returnType is null && tokens.Kind == TokenKind.OpenBrace;
        Identifier? qualifier = null;
        VariableDeclarator[] parameters = isCompact ? [] : grammar.Variables.Parameters(ParameterKind.Method, out qualifier);
        VariableDeclarator? receiver = parameters is [var first, ..] && first.Name.Name == KnownNames.This ? first : null;
        parameters = receiver is null ? parameters : parameters[1..];
        returnType = returnType is null ? null : grammar.Types.Dimensions(returnType);
        TypeSyntax[] thrown = tokens.Accept(TokenKind.Throws) ? grammar.Types.TypeList() : [];
        Expression? defaultValue = tokens.Accept(TokenKind.Default) ? grammar.Modifiers.ElementValue() : null;
        Block? body = Body();
        SharedNodes? shared = grammar.Shared;
        return tokens.Finish(new MethodSyntax
        {
            Modifiers = shared?.Of(modifiers) ?? modifiers,
            TypeParameters = typeParameters,
            ReturnType = shared?.Of(returnType) ?? returnType,
            Name = name,
            Receiver = receiver,
            ReceiverQualifier = qualifier,
            Parameters = shared?.Of(parameters) ?? parameters,
            IsCompactConstructor = isCompact,
            Throws = shared?.Of(thrown) ?? thrown,
            DefaultValue = defaultValue,
            Body = shared is null || body is null ? body : SharedNodes.EmptyBody,
        }, start, name.Start);
    }

    private Block? Body()
    {
        if (tokens.Accept(TokenKind.Semicolon))
            return null;
        if (tokens.Kind != TokenKind.OpenBrace)
        {
            tokens.Missing("'{' or ';'");
            if (tokens.IsAtLineStart && tokens.BraceBalance >= 0)
                return null;
        }
        return grammar.Blocks.Block();
    }
}
