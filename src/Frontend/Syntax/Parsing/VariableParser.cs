using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

internal enum ParameterKind : byte
{
    Method,
    Lambda,
    RecordComponent,
}

/// <summary>Declarations of fields, local variables, parameters and patterns (JLS 8.3, 8.4.1, 14.4, 14.30, 15.27.1).</summary>
internal sealed class VariableParser(Grammar grammar)
{
    private readonly TokenCursor tokens = grammar.Tokens;
    private readonly NodeStack nodes = grammar.Nodes;

    /// <summary>Pushes one declarator per field. The first name has been read.</summary>
    public void PushFields(ModifierList modifiers, TypeSyntax type, Identifier name, int start, bool isInInterface)
    {
        while (true)
        {
            TypeSyntax whole = grammar.Types.Dimensions(type);
            if (isInInterface && tokens.Kind != TokenKind.Assign)
                tokens.Unexpected("'=' and a value, which every field of an interface needs");
            Expression? initializer = tokens.Accept(TokenKind.Assign) ? grammar.Creations.VariableInitializer() : null;
            if (grammar.DropsBodies
                && !((isInInterface || modifiers.Flags.Has(Modifiers.Final)) && ConstantShape.MayBeConstant(whole, initializer)))
                initializer = null;
            var declarator = grammar.Shared is { } shared
                ? new VariableDeclarator(shared.Of(modifiers), shared.Of(whole), name, initializer)
                : new VariableDeclarator(modifiers, whole, name, initializer);
            nodes.Push(tokens.Finish(declarator, start, name.Start));
            if (!tokens.Accept(TokenKind.Comma))
                return;
            name = grammar.Names.Identifier();
        }
    }

    /// <summary>A local variable declaration up to its semicolon, or up to the colon of an enhanced <c>for</c>.</summary>
    public VariableDeclarator[] Locals()
    {
        int start = tokens.Start, mark = nodes.Mark;
        ModifierList modifiers = grammar.Modifiers.ParseForVariable();
        TypeSyntax? type = TypeOrVar();
        do
        {
            VariableDeclarator variable = Local(modifiers, type, start);
            if (type is null && nodes.Mark == mark + 1)
                grammar.Reject(SyntaxCodes.RestrictedName, variable, "'var' declares one variable at a time");
            nodes.Push(variable);
        }
        while (tokens.Accept(TokenKind.Comma));
        return nodes.PopFrom<VariableDeclarator>(mark);
    }

    public VariableDeclarator Resource()
    {
        int start = tokens.Start;
        VariableDeclarator variable = Local(grammar.Modifiers.ParseForVariable(), TypeOrVar(), start);
        if (variable.Initializer is null)
            tokens.Unexpected("'=' and the resource's value");
        return variable;
    }

    public VariableDeclarator CatchParameter()
    {
        int start = tokens.Start;
        ModifierList modifiers = grammar.Modifiers.ParseForVariable();
        TypeSyntax type = grammar.Types.CatchType();
        Identifier name = grammar.Names.IdentifierOrUnderscore();
        return tokens.Finish(new VariableDeclarator(modifiers, grammar.Types.Dimensions(type), name, null), start, name.Start);
    }

    /// <summary>A method's or record's parameters with their parentheses. A receiver comes first, named <c>this</c>.</summary>
    public VariableDeclarator[] Parameters(ParameterKind kind, out Identifier? receiverQualifier)
    {
        receiverQualifier = null;
        if (!tokens.Expect(TokenKind.OpenParen) || tokens.Accept(TokenKind.CloseParen))
            return [];
        int mark = nodes.Mark;
        do
        {
            VariableDeclarator parameter = Parameter(kind, nodes.Mark == mark, ref receiverQualifier);
            if (parameter.IsVarargs && tokens.Kind == TokenKind.Comma)
                grammar.Reject(SyntaxCodes.Misplaced, parameter, "only the last parameter can have '...'");
            nodes.Push(parameter);
        }
        while (tokens.Accept(TokenKind.Comma));
        grammar.Recovery.ExpectClose(TokenKind.CloseParen);
        return nodes.PopFrom<VariableDeclarator>(mark);
    }

    public VariableDeclarator[] LambdaParameters()
    {
        if (tokens.Kind != TokenKind.OpenParen)
            return [ImplicitParameter()];
        int start = tokens.Start;
        VariableDeclarator[] parameters = Parameters(ParameterKind.Lambda, out _);
        foreach (VariableDeclarator parameter in parameters)
        {
            if (FormOf(parameter) != FormOf(parameters[0]))
            {
                grammar.Reject(SyntaxCodes.Misplaced, start, tokens.PreviousEnd,
                    "a lambda's parameters must all have types, all have 'var', or all have neither");
                return Array.ConvertAll(parameters, WithSomeType);
            }
        }
        return parameters;

        static int FormOf(VariableDeclarator parameter) =>
            parameter.Syntax is not null ? 2 : parameter.Start == parameter.Name.Start ? 0 : 1;
    }

    public Pattern Pattern(bool isNested)
    {
        int start = tokens.Start;
        if (isNested && tokens.Kind == TokenKind.Underscore && tokens.KindAt(1) is TokenKind.Comma or TokenKind.CloseParen)
        {
            grammar.Require(Feature.UnnamedVariables);
            return tokens.Finish(new MatchAllPattern(), tokens.Advance());
        }
        ModifierList modifiers = grammar.Modifiers.ParseForVariable();
        TypeSyntax? type = isNested ? TypeOrVar() : grammar.Types.Type();
        if (type is not null && tokens.Kind == TokenKind.OpenParen)
        {
            if (modifiers != ModifierList.Empty)
                grammar.Reject(SyntaxCodes.Misplaced, modifiers, "a record pattern cannot have modifiers or annotations");
            return tokens.Finish(new RecordPattern(type, ComponentPatterns()), start);
        }
        Identifier name = grammar.Names.IdentifierOrUnderscore();
        return tokens.Finish(new TypePattern(tokens.Finish(new VariableDeclarator(modifiers, type, name, null), start, name.Start)), start);
    }

    private Pattern[] ComponentPatterns()
    {
        grammar.Require(Feature.RecordPatterns);
        int mark = nodes.Mark, outer = grammar.Depth.Enter();
        if (tokens.Accept(TokenKind.OpenParen) && !tokens.Accept(TokenKind.CloseParen))
        {
            do
                nodes.Push(Pattern(isNested: true));
            while (tokens.Accept(TokenKind.Comma));
            grammar.Recovery.ExpectClose(TokenKind.CloseParen);
        }
        grammar.Depth.Leave(outer);
        return nodes.PopFrom<Pattern>(mark);
    }

    /// <summary>Null for <c>var</c>.</summary>
    private TypeSyntax? TypeOrVar()
    {
        TypeSyntax type = grammar.Types.TypeOrVoidOrVar();
        return grammar.Types.IsVar(type) ? null : grammar.Types.Denotable(type);
    }

    private VariableDeclarator Local(ModifierList modifiers, TypeSyntax? type, int start)
    {
        Identifier name = grammar.Names.IdentifierOrUnderscore();
        type = WithDimensions(type, name);
        Expression? initializer = tokens.Accept(TokenKind.Assign) ? grammar.Creations.VariableInitializer() : null;
        if (initializer is null && name.Name == KnownNames.Underscore && tokens.Kind != TokenKind.Colon && grammar.Options.Release > 8)
            tokens.Unexpected("'=' and a value, which an unnamed variable needs");
        return tokens.Finish(new VariableDeclarator(modifiers, type, name, initializer), start, name.Start);
    }

    private TypeSyntax? WithDimensions(TypeSyntax? type, Identifier name)
    {
        if (tokens.Kind is not (TokenKind.OpenBracket or TokenKind.At))
            return type;
        if (type is null || (name.Name == KnownNames.Underscore && grammar.Options.Release > 8))
        {
            grammar.Reject(
                SyntaxCodes.RestrictedName, name, $"a variable declared with '{(type is null ? "var" : "_")}' cannot have brackets");
        }
        return grammar.Types.Dimensions(type ?? ErrorTypeAt(name));
    }

    private static VariableDeclarator WithSomeType(VariableDeclarator parameter) =>
        new(parameter.Modifiers, parameter.Syntax ?? ErrorTypeAt(parameter.Name), parameter.Name, null)
        {
            Start = parameter.Start,
            End = parameter.End,
            Position = parameter.Position,
        };

    private static ErrorTypeSyntax ErrorTypeAt(Identifier name) => new() { Start = name.Start, End = name.End, Position = name.Start };

    private VariableDeclarator ImplicitParameter()
    {
        Identifier name = LambdaParameterName();
        return tokens.Finish(new VariableDeclarator(ModifierList.Empty, null, name, null), name.Start);
    }

    /// <summary>Even Java 8, where <c>_</c> is otherwise a name, keeps it from lambdas.</summary>
    private Identifier LambdaParameterName()
    {
        if (tokens.Kind == TokenKind.Underscore)
            grammar.Require(Feature.UnnamedVariables);
        return grammar.Names.IdentifierOrUnderscore();
    }

    private VariableDeclarator Parameter(ParameterKind kind, bool isFirst, ref Identifier? receiverQualifier)
    {
        if (kind == ParameterKind.Lambda && tokens.Kind.IsName() && tokens.KindAt(1) is TokenKind.Comma or TokenKind.CloseParen)
            return ImplicitParameter();
        int start = tokens.Start;
        ModifierList modifiers = grammar.Modifiers.ParseForVariable();
        if (kind == ParameterKind.RecordComponent && modifiers.Flags != Modifiers.None)
            grammar.Reject(SyntaxCodes.Misplaced, modifiers, "a record component cannot have modifiers");
        TypeSyntax? type = kind == ParameterKind.Lambda ? TypeOrVar() : grammar.Types.Type();
        if (type is null)
            grammar.Require(Feature.VarLambdaParameters);

        bool isVarargs = tokens.KindAt(grammar.Ahead.Annotations(0)) == TokenKind.Ellipsis;
        if (isVarargs)
            type = Varargs(type);
        bool mayBeReceiver = kind == ParameterKind.Method && isFirst && !isVarargs;
        while (mayBeReceiver && tokens.Kind == TokenKind.Identifier && tokens.KindAt(1) == TokenKind.Dot)
        {
            receiverQualifier = grammar.Names.Identifier();
            tokens.Advance();
            if (tokens.Kind != TokenKind.This && tokens.KindAt(1) != TokenKind.Dot)
                tokens.Missing("'this'");
        }
        if (mayBeReceiver && tokens.Kind == TokenKind.This)
        {
            Identifier receiver = tokens.TakeName(KnownNames.This);
            return tokens.Finish(new VariableDeclarator(modifiers, type, receiver, null), start, receiver.Start);
        }

        Identifier name = kind == ParameterKind.Lambda ? LambdaParameterName() : grammar.Names.Identifier();
        if (tokens.Kind == TokenKind.OpenBracket && (isVarargs || kind == ParameterKind.RecordComponent))
        {
            grammar.Reject(
                SyntaxCodes.Misplaced, tokens.Start, tokens.End, "brackets are not allowed after this name; put them on the type");
        }
        type = WithDimensions(type, name);
        return tokens.Finish(new VariableDeclarator(modifiers, type, name, null) { IsVarargs = isVarargs }, start, name.Start);
    }

    private TypeSyntax Varargs(TypeSyntax? element)
    {
        Annotation[]? annotations = grammar.Modifiers.TypeAnnotations();
        Identifier ellipsis = tokens.TakeName(KnownNames.Error);
        if (element is null)
            grammar.Reject(SyntaxCodes.RestrictedName, ellipsis, "a parameter declared with 'var' cannot have '...'");
        return grammar.Types.ArrayOf(element ?? ErrorTypeAt(ellipsis), annotations, ellipsis.Start);
    }
}
