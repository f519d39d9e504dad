namespace Tame.Frontend.Syntax;

/// <summary>
/// Finds the parser's footing after an error. Braces are only ever skipped in pairs, so a body ends where brace matching says that
/// it does, and the declaration pass sees the same members as the full parse.
/// </summary>
internal sealed class Recovery(TokenCursor tokens)
{
    /// <summary>How far to look for a closing token. A bound keeps recovery linear.</summary>
    private const int Horizon = 200;

    /// <summary>After a broken statement, member or directive that began at <paramref name="start"/>, skips to the next one.</summary>
    public void Synchronize(int start)
    {
        if (!tokens.IsRecovering)
            return;
        if (tokens.Start == start && !tokens.IsAtEndOfBody)
            tokens.Skip();
        while (!tokens.IsAtEndOfBody && !IsAtFreshStart())
            tokens.Skip();
        tokens.IsRecovering = false;
    }

    /// <summary>Expects a closing parenthesis or bracket. If it comes later in the statement, skips to it.</summary>
    public void ExpectClose(TokenKind close, bool crossesSemicolons = false)
    {
        if (tokens.Expect(close))
            return;
        for (int distance = 0, depth = 0; distance < Horizon; distance++)
        {
            TokenKind kind = tokens.KindAt(distance);
            if (kind == close && depth == 0)
            {
                tokens.Advance(distance + 1);
                return;
            }
            if (kind is TokenKind.OpenBrace or TokenKind.CloseBrace or TokenKind.EndOfFile
                || (kind == TokenKind.Semicolon && !crossesSemicolons))
                return;
            depth += kind is TokenKind.OpenParen or TokenKind.OpenBracket ? 1
                : kind is TokenKind.CloseParen or TokenKind.CloseBracket ? -1
                : 0;
        }
    }

    /// <summary>
    /// Expects the brace that opens a body, skipping the rest of a broken header. Says whether a body follows: one does, though its
    /// brace is missing, if the file has a closing brace to spare.
    /// </summary>
    public bool OpenBody()
    {
        if (tokens.Expect(TokenKind.OpenBrace) || tokens.BraceBalance < 0)
            return true;
        for (int distance = 1; distance < Horizon; distance++)
        {
            if (tokens.KindAt(distance - 1) is TokenKind.Semicolon or TokenKind.CloseBrace or TokenKind.EndOfFile)
                break;
            if (tokens.KindAt(distance) == TokenKind.OpenBrace)
            {
                tokens.Advance(distance + 1);
                return true;
            }
        }
        return false;
    }

    /// <summary>Expects the brace that closes a list, skipping whatever stands before it.</summary>
    public void CloseList()
    {
        if (tokens.Accept(TokenKind.CloseBrace))
            return;
        tokens.Missing("',' or '}'");
        while (!tokens.IsAtEndOfBody && !(tokens.Kind is TokenKind.Semicolon or TokenKind.CloseParen && tokens.BraceBalance > 0))
            tokens.Skip();
        tokens.Accept(TokenKind.CloseBrace);
    }

    private bool IsAtFreshStart()
    {
        TokenKind kind = tokens.Kind;
        if (kind is TokenKind.Else or TokenKind.Catch or TokenKind.Finally)
            return false;
        if (tokens.PreviousKind == TokenKind.Semicolon)
            return kind is not (TokenKind.CloseParen or TokenKind.CloseBracket or TokenKind.Comma or TokenKind.Dot);
        if (kind == TokenKind.Less)
            return tokens.PreviousKind == TokenKind.CloseBrace;
        bool isInfix = kind is TokenKind.Extends or TokenKind.Implements or TokenKind.Throws or TokenKind.Instanceof;
        bool canStart = kind is TokenKind.Identifier or TokenKind.At || (kind.IsKeyword() && !kind.IsLiteral() && !isInfix);
        // After an operator or a comma, a new line only continues the broken construct.
        bool canEnd = tokens.PreviousKind is < TokenKind.OpenParen or TokenKind.CloseParen or TokenKind.CloseBracket or TokenKind.Greater
            or TokenKind.PlusPlus or TokenKind.MinusMinus or TokenKind.Colon;
        return canStart
            && (tokens.PreviousKind == TokenKind.CloseBrace || (tokens.IsAtLineStart && (canEnd || StartsOnlyStatements(kind))));
    }

    private static bool StartsOnlyStatements(TokenKind kind) =>
        kind.IsModifier() || kind is TokenKind.If or TokenKind.For or TokenKind.While or TokenKind.Do or TokenKind.Try or TokenKind.Return
            or TokenKind.Throw or TokenKind.Break or TokenKind.Continue or TokenKind.Case or TokenKind.Void or TokenKind.Class
            or TokenKind.Import;
}
