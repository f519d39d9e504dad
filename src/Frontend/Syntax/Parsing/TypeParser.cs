using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Types, type arguments and type parameters (JLS 4), with the forms that dialects add.</summary>
internal sealed class TypeParser(Grammar grammar)
{
    private readonly TokenCursor tokens = grammar.Tokens;
    private readonly NodeStack nodes = grammar.Nodes;

    /// <summary>A type where nothing that Java allows next could be mistaken for more of it.</summary>
    public TypeSyntax Type() => Denotable(TypeOrVoidOrVar());

    /// <summary>A type that stops before <c>&amp;</c> and <c>|</c>.</summary>
    public TypeSyntax SingleType() => Denotable(Single());

    /// <summary>The caller gives a meaning to <c>void</c> or <c>var</c>, or passes the type to <see cref="Denotable"/>.</summary>
    public TypeSyntax TypeOrVoidOrVar()
    {
        TypeSyntax first = Intersection();
        if (tokens.Kind != TokenKind.Bar || grammar.Mode != ParseMode.Query)
            return first;
        bool isAllowed = grammar.Require(SyntaxExtensions.Unions, "a union type");
        int mark = nodes.Mark;
        nodes.Push(Denotable(first));
        while (tokens.Accept(TokenKind.Bar))
            nodes.Push(Denotable(Intersection()));
        return OrError(isAllowed, new UnionTypeSyntax(nodes.PopFrom<TypeSyntax>(mark)), first.Start);
    }

    public bool IsVar(TypeSyntax type) =>
        type is NamedTypeSyntax { Qualifier: null, Arguments: null } named && named.Name.Name == KnownNames.Var
            && grammar.Options.Has(Feature.Var);

    /// <summary>Rejects <c>void</c> and the restricted identifiers.</summary>
    public TypeSyntax Denotable(TypeSyntax type)
    {
        if (type is PrimitiveTypeSyntax { Primitive.IsVoid: true })
            grammar.Reject(SyntaxCodes.Misplaced, type, "'void' is only allowed as the result of a method");
        else if (type is NamedTypeSyntax { Qualifier: null } named && grammar.Names.IsRestricted(named.Name.Name))
            grammar.Reject(SyntaxCodes.RestrictedName, type, $"'{named.Name.Name}' is not allowed here; write the type");
        else
            return type;
        return new ErrorTypeSyntax { Start = type.Start, End = type.End, Position = type.Position };
    }

    /// <summary>The type of a cast, where Java too has intersections, or the body of a quantifier.</summary>
    public TypeSyntax CastType()
    {
        int start = tokens.Start;
        TypeSyntax first = SingleType();
        return tokens.Kind == TokenKind.Ampersand
            ? tokens.Finish(new IntersectionTypeSyntax(Parts(first, TokenKind.Ampersand)), start)
            : first;
    }

    public TypeSyntax CatchType()
    {
        int start = tokens.Start;
        TypeSyntax first = SingleType();
        return tokens.Kind == TokenKind.Bar ? tokens.Finish(new UnionTypeSyntax(Parts(first, TokenKind.Bar)), start) : first;
    }

    /// <summary>Marks a supertype or a created class, whose own arguments cannot be wildcards.</summary>
    public static TypeSyntax Exact(TypeSyntax type)
    {
        for (var level = type as NamedTypeSyntax; level is not null; level = level.Qualifier)
            level.ReadsVarianceAsWildcards = false;
        return type;
    }

    public TypeSyntax[] TypeList() => Parts(SingleType(), TokenKind.Comma);

    /// <summary>A primitive or class type without brackets, as after <c>new</c>.</summary>
    public TypeSyntax ElementType(bool allowsDiamond)
    {
        int start = tokens.Start;
        Annotation[]? annotations = grammar.Modifiers.TypeAnnotations();
        if (tokens.Kind.IsName())
            return Named(null, grammar.Names.Identifier(), annotations, start, allowsDiamond);
        if (tokens.Kind.IsPrimitive() || tokens.Kind == TokenKind.Void)
        {
            var primitive =
                new PrimitiveTypeSyntax(PrimitiveType.Of((PrimitiveKind)(tokens.Kind - TokenKind.Byte))) { Annotations = annotations };
            return tokens.Finish(primitive, start, tokens.Advance());
        }
        if (tokens.Kind == TokenKind.Null)
        {
            bool isAllowed = grammar.Require(SyntaxExtensions.FirstClassTypes, "'null' as a type");
            tokens.Advance();
            return OrError(isAllowed, new NullTypeSyntax(), start);
        }
        tokens.Unexpected("a type");
        tokens.Accept(TokenKind.Error);
        return tokens.Finish(new ErrorTypeSyntax(), start);
    }

    /// <summary>The rest of a class type whose name, up to any type arguments, has been read as an expression.</summary>
    public NamedTypeSyntax Continue(NamedTypeSyntax name) =>
        tokens.Kind == TokenKind.Less ? Named(name.Qualifier, name.Name, null, name.Start, allowsDiamond: false) : name;

    /// <summary>Wraps a type in the pairs of brackets at the cursor. The first pair is the outermost array type (JLS 10.2).</summary>
    public TypeSyntax Dimensions(TypeSyntax element, int count = 0)
    {
        if (tokens.Kind != TokenKind.OpenBracket
            && (tokens.Kind != TokenKind.At || tokens.KindAt(grammar.Ahead.Annotations(0)) != TokenKind.OpenBracket))
            return element;
        Annotation[]? annotations = grammar.Modifiers.TypeAnnotations();
        int bracket = tokens.Advance();
        grammar.Recovery.ExpectClose(TokenKind.CloseBracket);
        grammar.Depth.CheckTypeParts(count + 1);
        return ArrayOf(Dimensions(element, count + 1), annotations, bracket);
    }

    public TypeSyntax ArrayOf(TypeSyntax element, Annotation[]? annotations, int position) =>
        tokens.Finish(new ArrayTypeSyntax(Denotable(element)) { Annotations = annotations }, element.Start, position);

    /// <summary>Null where there are none.</summary>
    public TypeSyntax[]? TypeArguments(bool allowsDiamond = false)
    {
        if (!tokens.Accept(TokenKind.Less))
            return null;
        if (allowsDiamond && tokens.Accept(TokenKind.Greater))
            return [];
        int mark = nodes.Mark;
        do
            nodes.Push(TypeArgument());
        while (tokens.Accept(TokenKind.Comma));
        if (!tokens.Accept(TokenKind.Greater))
            tokens.Unexpected("',' or '>'");
        return nodes.PopFrom<TypeSyntax>(mark);
    }

    /// <summary>The type arguments of a call, which cannot be wildcards. Null where there are none.</summary>
    public TypeSyntax[]? ExplicitTypeArguments()
    {
        TypeSyntax[]? arguments = TypeArguments();
        foreach (ref TypeSyntax argument in arguments.AsSpan())
        {
            if (argument is WildcardSyntax)
            {
                grammar.Reject(SyntaxCodes.Misplaced, argument, "a type argument of a method or constructor cannot be a wildcard");
                argument = tokens.Finish(new ErrorTypeSyntax(), argument.Start);
            }
        }
        return arguments;
    }

    /// <summary>Empty where there are none.</summary>
    public TypeParameterSyntax[] TypeParameters()
    {
        if (!tokens.Accept(TokenKind.Less))
            return [];
        TypeParameterSyntax[] parameters = TypeParameterList();
        tokens.Expect(TokenKind.Greater);
        return parameters;
    }

    public TypeParameterSyntax[] TypeParameterList()
    {
        int mark = nodes.Mark;
        do
            nodes.Push(TypeParameter());
        while (tokens.Accept(TokenKind.Comma));
        return nodes.PopFrom<TypeParameterSyntax>(mark);
    }

    private TypeSyntax Intersection()
    {
        TypeSyntax first = Single();
        if (tokens.Kind != TokenKind.Ampersand)
            return first;
        bool isAllowed =
            grammar.Require(SyntaxExtensions.FirstClassTypes, "an intersection type outside a cast or a type parameter's bound");
        return OrError(isAllowed, new IntersectionTypeSyntax(Parts(Denotable(first), TokenKind.Ampersand)), first.Start);
    }

    private TypeSyntax Single()
    {
        int outer = grammar.Depth.Enter();
        TypeSyntax type = grammar.Ahead.IsQuantifier(0) ? Quantified()
            : tokens.Kind == TokenKind.OpenParen && grammar.Mode == ParseMode.Query ? Dimensions(Grouped())
            : Dimensions(ElementType(allowsDiamond: false));
        grammar.Depth.Leave(outer);
        return type;
    }

    private TypeSyntax Grouped()
    {
        grammar.Require(SyntaxExtensions.Unions, "a type in parentheses");
        tokens.Advance();
        TypeSyntax type = Type();
        tokens.Expect(TokenKind.CloseParen);
        return type;
    }

    private TypeSyntax Quantified()
    {
        (Quantifier quantifier, bool isAllowed) = tokens.IsWord("exists"u8)
            ? (Quantifier.Exists, grammar.Require(SyntaxExtensions.Existentials, "an existential type"))
            : (Quantifier.ForAll, grammar.Require(SyntaxExtensions.Universals, "a universal type"));
        int start = tokens.Advance();
        TypeParameterSyntax[] parameters = TypeParameters();
        return OrError(isAllowed, new QuantifiedTypeSyntax(quantifier, parameters, CastType()), start);
    }

    private NamedTypeSyntax Named(NamedTypeSyntax? type, Identifier name, Annotation[]? annotations, int start, bool allowsDiamond)
    {
        for (int parts = 1, position = name.Start; ; grammar.Depth.CheckTypeParts(++parts))
        {
            position = tokens.Kind == TokenKind.Less ? tokens.Start : position;
            type =
                tokens.Finish(new NamedTypeSyntax(type, name, TypeArguments(allowsDiamond)) { Annotations = annotations }, start, position);
            type.ReadsVarianceAsWildcards = !allowsDiamond && grammar.Options.Allows(SyntaxExtensions.VarianceAsWildcards);
            if (tokens.Kind != TokenKind.Dot || type.Arguments is [])
                return type;
            position = tokens.Advance();
            annotations = grammar.Modifiers.TypeAnnotations();
            name = grammar.Names.Identifier();
        }
    }

    private TypeSyntax TypeArgument()
    {
        if (tokens.KindAt(grammar.Ahead.Annotations(0)) != TokenKind.Question)
            return Type();
        int start = tokens.Start;
        Annotation[]? annotations = grammar.Modifiers.TypeAnnotations();
        int position = tokens.Advance();
        TypeSyntax? upper = tokens.Accept(TokenKind.Extends) ? Type() : null;
        bool isAllowed = upper is null || tokens.Kind != TokenKind.Super
            || grammar.Require(SyntaxExtensions.TwoBoundedWildcards, "a wildcard with both bounds");
        TypeSyntax? lower = tokens.Accept(TokenKind.Super) ? Type() : null;
        return isAllowed
            ? tokens.Finish(new WildcardSyntax(upper, lower) { Annotations = annotations }, start, position)
            : tokens.Finish(new ErrorTypeSyntax(), start);
    }

    private TypeParameterSyntax TypeParameter()
    {
        int start = tokens.Start;
        Annotation[] annotations = grammar.Modifiers.TypeAnnotations() ?? [];
        Variance variance = DeclaredVariance();
        Identifier name = grammar.Names.TypeIdentifier();
        TypeSyntax[] bounds = tokens.Accept(TokenKind.Extends) ? Parts(SingleType(), TokenKind.Ampersand) : [];
        bool isAllowed = tokens.Kind != TokenKind.Super
            || grammar.Require(SyntaxExtensions.LowerBounds, "a lower bound on a type parameter");
        TypeSyntax? lower = tokens.Accept(TokenKind.Super) ? Type() : null;
        return tokens.Finish(new TypeParameterSyntax(annotations, variance, name, bounds, isAllowed ? lower : null), start);
    }

    private Variance DeclaredVariance()
    {
        if (tokens.Kind is not (TokenKind.Plus or TokenKind.Minus or TokenKind.Star))
            return Variance.Invariant;
        Variance variance =
            tokens.Kind switch { TokenKind.Plus => Variance.Covariant, TokenKind.Minus => Variance.Contravariant, _ => Variance.Bivariant };
        bool isAllowed = variance == Variance.Bivariant
            ? grammar.Require(SyntaxExtensions.Bivariance, "a bivariant type parameter")
            : grammar.Require(SyntaxExtensions.DeclaredVariance, "declared variance");
        tokens.Advance();
        return isAllowed ? variance : Variance.Invariant;
    }

    private TypeSyntax[] Parts(TypeSyntax first, TokenKind separator)
    {
        int mark = nodes.Mark;
        nodes.Push(first);
        while (tokens.Accept(separator))
            nodes.Push(SingleType());
        return nodes.PopFrom<TypeSyntax>(mark);
    }

    private TypeSyntax OrError(bool isAllowed, TypeSyntax type, int start) =>
        tokens.Finish(isAllowed ? type : new ErrorTypeSyntax(), start);
}
