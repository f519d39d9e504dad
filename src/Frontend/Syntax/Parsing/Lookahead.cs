namespace Tame.Frontend.Syntax;

internal enum ParenthesisRole : byte
{
    Expression,
    Cast,
    Lambda,
}

/// <summary>
/// Decides between productions by scanning tokens, without building anything or backtracking. A scan takes a distance from the cursor
/// and returns the distance after what it matched, or -1. What is learnt about each <c>&lt;</c> is kept, so all scans together are linear.
/// </summary>
internal sealed class Lookahead(TokenCursor tokens, LanguageOptions options)
{
    private readonly Stack<int> openAngles = new();

    /// <summary>A type, which may be an intersection.</summary>
    public int Type(int at)
    {
        while ((at = SingleType(at)) >= 0 && tokens.KindAt(at) == TokenKind.Ampersand)
            at++;
        return at;
    }

    public int SingleType(int at)
    {
        while (IsQuantifier(at))
            at = TypeArguments(at + 1);
        at = Annotations(at);
        TokenKind kind = tokens.KindAt(at);
        if (kind.IsPrimitive() || kind is TokenKind.Void or TokenKind.Null)
            return Dimensions(at + 1);
        while (tokens.KindAt(at).IsName())
        {
            if (tokens.KindAt(++at) == TokenKind.Less && (at = TypeArguments(at)) < 0)
                return -1;
            if (tokens.KindAt(at) != TokenKind.Dot)
                return Dimensions(at);
            at = Annotations(at + 1);
        }
        return -1;
    }

    /// <summary>Any number of pairs of brackets, perhaps annotated.</summary>
    public int Dimensions(int at)
    {
        for (int next; tokens.KindAt(next = Annotations(at)) == TokenKind.OpenBracket && tokens.KindAt(next + 1) == TokenKind.CloseBracket;)
            at = next + 2;
        return at;
    }

    public int Annotations(int at)
    {
        while (tokens.KindAt(at) == TokenKind.At && tokens.KindAt(at + 1) == TokenKind.Identifier)
        {
            at += 2;
            while (tokens.KindAt(at) == TokenKind.Dot && tokens.KindAt(at + 1) == TokenKind.Identifier)
                at += 2;
            if (tokens.KindAt(at) == TokenKind.OpenParen)
                at = Parentheses(at);
        }
        return at;
    }

    /// <summary>From an opening parenthesis, past its match or up to the end of the statement.</summary>
    public int Parentheses(int at)
    {
        int depth = 0;
        do
        {
            TokenKind kind = tokens.KindAt(at);
            if (kind is TokenKind.Semicolon or TokenKind.EndOfFile || depth > Limits.Nesting)
                break;
            depth += kind == TokenKind.OpenParen ? 1 : kind == TokenKind.CloseParen ? -1 : 0;
            at++;
        }
        while (depth > 0);
        return at;
    }

    /// <summary>Balanced angle brackets around nothing but what types are made of.</summary>
    public int TypeArguments(int start)
    {
        if (tokens.Peek(start).AngleLength == 0)
            MatchAngles(start);
        int length = tokens.Peek(start).AngleLength;
        return length < 0 ? -1 : start + length;
    }

    /// <summary>
    /// Java allows a class named <c>exists</c>, so without the extension it is a quantifier only where Java has no reading.
    /// </summary>
    public bool IsQuantifier(int at)
    {
        if (tokens.KindAt(at + 1) != TokenKind.Less)
            return false;
        bool isExists = tokens.IsWord("exists"u8, at);
        if (!(isExists || tokens.IsWord("forall"u8, at)) || TypeArguments(at + 1) is not (>= 0 and int body)
            || !tokens.KindAt(body).IsName())
            return false;
        return options.Allows(isExists ? SyntaxExtensions.Existentials : SyntaxExtensions.Universals)
            || tokens.KindAt(body + 1) is TokenKind.Identifier or TokenKind.Less or TokenKind.Dot;
    }

    /// <summary>A type and then a name: the distance of the name, or -1.</summary>
    public int DeclaredName(int at) => (at = Type(at)) >= 0 && tokens.KindAt(at).IsName() ? at : -1;

    public int Modifiers(int at)
    {
        while (true)
        {
            at = Annotations(at);
            int length = tokens.KindAt(at).IsModifier() ? 1 : SealedModifier(at);
            if (length == 0)
                return at;
            at += length;
        }
    }

    /// <summary>The number of tokens in a <c>sealed</c> or <c>non-sealed</c> that is a modifier here, else 0.</summary>
    public int SealedModifier(int at)
    {
        int length = SealedWord(at);
        if (length == 0)
            return 0;
        TokenKind next = tokens.KindAt(at + length);
        return next.IsModifier() || next is TokenKind.Class or TokenKind.Interface or TokenKind.Enum or TokenKind.At
            || SealedWord(at + length) != 0 || IsRecord(at + length) ? length : 0;
    }

    public bool IsRecord(int at) =>
        tokens.NameAt(at) == KnownNames.Record && tokens.KindAt(at + 1).IsName()
        && tokens.KindAt(at + 2) is TokenKind.OpenParen or TokenKind.Less or TokenKind.OpenBrace or TokenKind.Implements;

    /// <summary>Whether a class declaration goes on at this distance, after its modifiers.</summary>
    public bool IsClass(int at) => tokens.KindAt(at) switch
    {
        TokenKind.Class or TokenKind.Interface or TokenKind.Enum => true,
        TokenKind.At => tokens.KindAt(at + 1) == TokenKind.Interface,
        _ => IsRecord(at),
    };

    /// <summary>What the parenthesis at the cursor opens (JLS 15.16, 15.27).</summary>
    public ParenthesisRole RoleOfParenthesis(bool allowsLambda)
    {
        TokenKind first = tokens.KindAt(1);
        if (first is TokenKind.CloseParen or TokenKind.Final)
            return first == TokenKind.Final || tokens.KindAt(2) == TokenKind.Arrow ? ParenthesisRole.Lambda : ParenthesisRole.Expression;
        int end = Type(1);
        if (end < 0)
            return first == TokenKind.At ? ParenthesisRole.Lambda : ParenthesisRole.Expression;
        switch (tokens.KindAt(end))
        {
            case TokenKind.CloseParen when tokens.KindAt(end + 1) == TokenKind.Arrow:
                return allowsLambda ? ParenthesisRole.Lambda : ParenthesisRole.Expression;
            case TokenKind.CloseParen:
                return first.IsPrimitive() || tokens.KindAt(end - 1) is TokenKind.Greater or TokenKind.CloseBracket
                    || StartsCastOperand(tokens.KindAt(end + 1)) ? ParenthesisRole.Cast : ParenthesisRole.Expression;
            case TokenKind.Comma when end == 2:
            case TokenKind.Ellipsis or TokenKind.At:
                return ParenthesisRole.Lambda;
            case TokenKind.Identifier or TokenKind.Underscore:
                // (a < b & c > d) is a comparison.
                end = Dimensions(end + 1);
                return tokens.KindAt(end) == TokenKind.Comma
                    || (allowsLambda && tokens.KindAt(end) == TokenKind.CloseParen && tokens.KindAt(end + 1) == TokenKind.Arrow)
                    ? ParenthesisRole.Lambda : ParenthesisRole.Expression;
            default:
                return ParenthesisRole.Expression;
        }
    }

    private static bool StartsCastOperand(TokenKind kind) =>
        kind is (>= TokenKind.Error and <= TokenKind.Void) or TokenKind.OpenParen or TokenKind.Bang or TokenKind.Tilde
            or TokenKind.This or TokenKind.Super or TokenKind.New or TokenKind.Switch;

    private int SealedWord(int at)
    {
        if (tokens.KindAt(at) != TokenKind.Identifier)
            return 0;
        bool isNegated = tokens.KindAt(at + 1) == TokenKind.Minus && tokens.IsWord("non"u8, at)
            && tokens.NameAt(at + 2) == KnownNames.Sealed && tokens.IsJoined(at + 1) && tokens.IsJoined(at + 2);
        return isNegated ? 3 : tokens.NameAt(at) == KnownNames.Sealed ? 1 : 0;
    }

    private void MatchAngles(int at)
    {
        do
        {
            TokenKind kind = tokens.KindAt(at);
            if (kind == TokenKind.Less)
            {
                openAngles.Push(at++);
            }
            else if (kind == TokenKind.Greater)
            {
                int open = openAngles.Pop();
                tokens.Peek(open).AngleLength = ++at - open;
            }
            else if (kind.IsName() || kind.IsPrimitive() || kind is TokenKind.Dot or TokenKind.Comma or TokenKind.Question
                or TokenKind.Extends or TokenKind.Super or TokenKind.Ampersand or TokenKind.Null or TokenKind.Void)
            {
                at++;
            }
            else if (Math.Max(Annotations(at), Dimensions(at)) is int next && next > at)
            {
                at = next;
            }
            else
            {
                while (openAngles.TryPop(out int open))
                    tokens.Peek(open).AngleLength = -1;
            }
        }
        while (openAngles.Count > 0);
    }
}
