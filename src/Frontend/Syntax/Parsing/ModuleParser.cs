using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Module declarations (JLS 7.7).</summary>
internal sealed class ModuleParser(Grammar grammar)
{
    private readonly TokenCursor tokens = grammar.Tokens;

    /// <summary>In a compact source file <c>module m;</c> would be a field, so look for what follows the name too.</summary>
    public bool IsAtModule => tokens.IsWord("open"u8)
        ? tokens.IsWord("module"u8, 1)
        : tokens.IsWord("module"u8) && tokens.KindAt(1) != TokenKind.Dot
            && tokens.KindAt(2) is not (TokenKind.Assign or TokenKind.OpenParen);

    /// <summary>JLS 3.9: <c>transitive</c> is a module's name when a separator follows.</summary>
    private bool IsAtRequiresModifier =>
        tokens.Kind == TokenKind.Static
        || (tokens.IsWord("transitive"u8) && tokens.KindAt(1) is not (TokenKind.Semicolon or TokenKind.Dot));

    public ModuleSyntax Module(Annotation[] annotations, int start)
    {
        grammar.Require(Feature.Modules);
        bool isOpen = tokens.AcceptWord("open"u8);
        int position = tokens.Advance(), mark = grammar.Nodes.Mark;
        NamedTypeSyntax name = grammar.Names.QualifiedName();
        if (grammar.Recovery.OpenBody())
        {
            while (!tokens.IsAtEndOfBody)
            {
                int directiveStart = tokens.Start;
                if (KindAhead() is { } kind)
                    grammar.Nodes.Push(Directive(kind));
                else
                    tokens.Unexpected("'requires', 'exports', 'opens', 'uses' or 'provides'");
                grammar.Recovery.Synchronize(directiveStart);
            }
            tokens.Expect(TokenKind.CloseBrace);
        }
        return tokens.Finish(new ModuleSyntax(annotations, isOpen, name, grammar.Nodes.PopFrom<ModuleDirective>(mark)), start, position);
    }

    private DirectiveKind? KindAhead() => tokens.NameAt(0)?.Text switch
    {
        "requires" => DirectiveKind.Requires,
        "exports" => DirectiveKind.Exports,
        "opens" => DirectiveKind.Opens,
        "uses" => DirectiveKind.Uses,
        "provides" => DirectiveKind.Provides,
        _ => null,
    };

    private ModuleDirective Directive(DirectiveKind kind)
    {
        int start = tokens.Advance();
        bool isStatic = false, isTransitive = false;
        while (kind == DirectiveKind.Requires && IsAtRequiresModifier)
        {
            ref bool flag = ref tokens.Kind == TokenKind.Static ? ref isStatic : ref isTransitive;
            if (flag)
                grammar.Reject(SyntaxCodes.RepeatedModifier, tokens.Start, tokens.End, "this modifier is repeated");
            flag = true;
            tokens.Advance();
        }
        NamedTypeSyntax name = grammar.Names.QualifiedName();
        bool hasTargets = kind is DirectiveKind.Exports or DirectiveKind.Opens ? tokens.AcceptWord("to"u8)
            : kind == DirectiveKind.Provides && tokens.AcceptWord("with"u8);
        if (kind == DirectiveKind.Provides && !hasTargets)
            tokens.Unexpected("'with'");
        NamedTypeSyntax[] targets = hasTargets ? grammar.Names.QualifiedNames() : [];
        tokens.Expect(TokenKind.Semicolon);
        return tokens.Finish(new ModuleDirective(kind, name, targets) { IsStatic = isStatic, IsTransitive = isTransitive }, start);
    }
}
