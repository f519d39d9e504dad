using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Blocks, and the choice between a declaration and a statement in them (JLS 14.2 to 14.4).</summary>
internal sealed class BlockParser(Grammar grammar)
{
    private readonly TokenCursor tokens = grammar.Tokens;
    private readonly NodeStack nodes = grammar.Nodes;

    private enum Shape : byte
    {
        Statement,
        Variable,
        Class,

        /// <summary>What only a class body can hold.</summary>
        Member,
    }

    /// <summary>Whether a local variable declaration starts at the cursor.</summary>
    public bool IsAtVariable => tokens.Kind is TokenKind.Final or TokenKind.At || tokens.Kind.IsPrimitive()
        ? !IsAtTypeInExpression() : grammar.Ahead.DeclaredName(0) >= 0;

    public Block Block()
    {
        int start = tokens.Start;
        if (grammar.TrySkipBody() || !grammar.Recovery.OpenBody())
            return tokens.Finish(new Block([]), start);
        bool wasRecovering = tokens.IsRecovering;
        tokens.IsRecovering = false;
        Statement[] statements = Statements(isInSwitch: false);
        tokens.Expect(TokenKind.CloseBrace);
        tokens.IsRecovering |= wasRecovering;
        return tokens.Finish(new Block(grammar.DropsBodies ? [] : statements), start);
    }

    /// <summary>Up to a closing brace or the next switch label.</summary>
    public Statement[] Statements(bool isInSwitch)
    {
        int mark = nodes.Mark;
        while (!tokens.IsAtEndOfBody && !(isInSwitch && tokens.Kind is TokenKind.Case or TokenKind.Default))
        {
            int start = tokens.Start;
            Shape shape = ShapeAhead();
            if (shape == Shape.Member && ReportMember())
                break;
            nodes.Push(Parse(shape));
            grammar.Recovery.Synchronize(start);
        }
        return nodes.PopFrom<Statement>(mark);
    }

    /// <summary>The body of an <c>if</c>, a loop or a label, which cannot be a declaration.</summary>
    public Statement Substatement()
    {
        Shape shape = ShapeAhead();
        if (shape is Shape.Statement or Shape.Member)
            return grammar.Statements.Statement();
        Statement declaration = Parse(shape);
        grammar.Reject(SyntaxCodes.Misplaced, declaration is LocalVariableStatement local ? local.Variables[0] : declaration,
            "a declaration is not allowed here; put it in a block");
        return tokens.Finish(new Block([declaration]), declaration.Start);
    }

    private Statement Parse(Shape shape)
    {
        int start = tokens.Start;
        switch (shape)
        {
            case Shape.Variable:
                VariableDeclarator[] variables = grammar.Variables.Locals();
                tokens.Expect(TokenKind.Semicolon);
                return tokens.Finish(new LocalVariableStatement(variables), start, variables[0].Position);
            case Shape.Class:
                ModifierList modifiers = grammar.Modifiers.Parse();
                if (tokens.Kind is TokenKind.Enum or TokenKind.Interface)
                    grammar.Require(Feature.LocalStaticClasses);
                ClassSyntax declaration = grammar.Classes.Class(modifiers, start);
                return tokens.Finish(new LocalClassStatement(declaration), start, declaration.Position);
            case Shape.Member:
                int mark = nodes.Mark, outer = grammar.Depth.Enter();
                grammar.Members.PushMember(KnownNames.Error, ClassKind.Class);
                grammar.Depth.Leave(outer);
                nodes.PopFrom<MemberSyntax>(mark);
                return tokens.Finish(new EmptyStatement(), start);
            default:
                return grammar.Statements.Statement();
        }
    }

    /// <summary>Says whether the block ends here, because the file lacks a closing brace.</summary>
    private bool ReportMember()
    {
        bool isBraceMissing = tokens.BraceBalance > 0;
        Token first = tokens.Peek(grammar.Ahead.Annotations(0));
        tokens.Fail(SyntaxCodes.Misplaced, first.Start, first.End,
            isBraceMissing
                ? "expected '}' before this member: a block above is not closed"
                : "a member of a class cannot be declared in a block");
        return isBraceMissing;
    }

    private Shape ShapeAhead()
    {
        TokenKind kind = tokens.Kind;
        if (kind == TokenKind.Identifier && grammar.Statements.IsAtYield)
            return Shape.Statement;
        if (kind is > TokenKind.Default and not (TokenKind.Class or TokenKind.Interface or TokenKind.Enum or TokenKind.At))
            return Shape.Statement;
        if (kind is TokenKind.Synchronized or TokenKind.Default
            && tokens.KindAt(1) is TokenKind.OpenParen or TokenKind.Colon or TokenKind.Arrow)
            return Shape.Statement;
        int at = grammar.Ahead.Modifiers(0);
        if (grammar.Ahead.IsClass(at))
            return Shape.Class;
        int name = grammar.Ahead.DeclaredName(at);
        if (name >= 0 && tokens.KindAt(name + 1) == TokenKind.OpenParen && IsMethod(at, name))
            return Shape.Member;
        bool hasMemberModifier = at > 0 && tokens.KindAt(grammar.Ahead.Annotations(0)) is not TokenKind.Final and var first
            && first.IsModifier();
        if (hasMemberModifier && (name < 0 || tokens.BraceBalance > 0))
            return Shape.Member;
        return name >= 0 || ((at > 0 || kind.IsPrimitive()) && !IsAtTypeInExpression()) ? Shape.Variable : Shape.Statement;
    }

    /// <summary>A name left on the line above a call looks like a method too, but then no body follows.</summary>
    private bool IsMethod(int type, int name) =>
        type > 0 || tokens.KindAt(type) == TokenKind.Void
            || tokens.KindAt(grammar.Ahead.Parentheses(name + 1)) is TokenKind.OpenBrace or TokenKind.Throws;

    private bool IsAtTypeInExpression() =>
        grammar.Ahead.SingleType(0) is >= 0 and int end && tokens.KindAt(end) is TokenKind.Dot or TokenKind.ColonColon;
}
