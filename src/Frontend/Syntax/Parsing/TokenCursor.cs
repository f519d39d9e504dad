using System.Runtime.CompilerServices;
using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>The parser's place in the tokens, with any amount of lookahead. Only tokens not yet consumed are kept.</summary>
internal sealed class TokenCursor
{
    private readonly SourceText text;
    private readonly Lexer lexer;
    private readonly SyntaxErrors errors;
    private Token[] buffer = new Token[64];
    private int index;
    private int count;
    private int lastFailure = -1;

    public TokenCursor(SourceText text, Lexer lexer, SyntaxErrors errors)
    {
        this.text = text;
        this.lexer = lexer;
        this.errors = errors;
        Refill();
    }

    public TokenKind Kind { get; private set; }

    public int Start => buffer[index].Start;

    public int End => buffer[index].End;

    public object? Value => buffer[index].Value;

    public TokenKind PreviousKind { get; private set; }

    public int PreviousEnd { get; private set; }

    /// <summary>Set by a grammar error until the parser finds its footing again. Errors in between would only be echoes.</summary>
    public bool IsRecovering { get; set; }

    /// <summary>Whether there has been a grammar error, reported or not.</summary>
    public bool HasFailed => lastFailure >= 0;

    public bool IsAtLineStart => HasLineBreak(PreviousEnd, Start);

    public bool IsAtEndOfBody => Kind is TokenKind.CloseBrace or TokenKind.EndOfFile;

    /// <summary>The file's opening braces less its closing ones.</summary>
    public int BraceBalance => lexer.BraceBalance;

    /// <summary>The reference is good until the cursor next moves or looks further.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Token Peek(int distance)
    {
        if (index + distance >= count)
            ReadAhead(distance);
        return ref buffer[index + distance];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TokenKind KindAt(int distance) => Peek(distance).Kind;

    /// <summary>The identifier at a distance, or null for any other token.</summary>
    public Name? NameAt(int distance) => KindAt(distance).IsName() ? Unsafe.As<Name>(Peek(distance).Value) : null;

    /// <summary>Whether a contextual keyword (JLS 3.9) is spelled at a distance.</summary>
    public bool IsWord(ReadOnlySpan<byte> word, int distance = 0) => NameAt(distance) is { } name && name.Utf8.SequenceEqual(word);

    /// <summary>Whether nothing separates the token at a distance from the one before.</summary>
    public bool IsJoined(int distance) => Peek(distance).Start == Peek(distance - 1).End;

    /// <summary>Consumes a token and returns its start.</summary>
    public int Advance()
    {
        ref Token token = ref buffer[index];
        int start = token.Start;
        PreviousKind = token.Kind;
        PreviousEnd = token.End;
        if (++index == count)
            Refill();
        else
            Kind = buffer[index].Kind;
        return start;
    }

    public void Advance(int tokens)
    {
        for (int i = 0; i < tokens; i++)
            Advance();
    }

    public bool Accept(TokenKind kind)
    {
        if (Kind != kind)
            return false;
        Advance();
        return true;
    }

    public bool AcceptWord(ReadOnlySpan<byte> word) => IsWord(word) && Accept(TokenKind.Identifier);

    public bool Expect(TokenKind kind)
    {
        if (Accept(kind))
            return true;
        Missing($"'{kind.Spelling()}'");
        return false;
    }

    /// <summary>Consumes the current token as a name, whatever it is.</summary>
    public Identifier TakeName(Name name) => new(name, Advance(), PreviousEnd);

    /// <summary>Skips one token, or from an opening brace through its match.</summary>
    public void Skip()
    {
        int depth = 0;
        do
        {
            depth += Kind == TokenKind.OpenBrace ? 1 : Kind == TokenKind.CloseBrace ? -1 : 0;
            Advance();
        }
        while (depth > 0 && Kind != TokenKind.EndOfFile);
    }

    /// <summary>From an opening brace, skips through its match without making tokens.</summary>
    public void SkipBody()
    {
        if (index == count - 1 && lexer.SkipBody() is >= 0 and int end)
        {
            PreviousKind = TokenKind.CloseBrace;
            PreviousEnd = end;
            Refill();
            return;
        }
        Skip();
        if (Kind == TokenKind.EndOfFile && BraceBalance > 0)
            Missing("'}'");
    }

    /// <summary>Moves to the end of the file, once <see cref="SyntaxErrors.HasGivenUp"/>.</summary>
    public void Abandon() => Refill();

    /// <summary>Reports that something is missing. Like javac, it points just after the last token that fitted.</summary>
    public void Missing(string what) => Fail(PreviousEnd, PreviousEnd, what);

    /// <summary>Reports that the current token cannot start what must come next.</summary>
    public void Unexpected(string what)
    {
        if (Kind == TokenKind.EndOfFile)
            Missing(what);
        else
            Fail(Start, End, what);
    }

    /// <summary>Reports an error after which the parser may misread what follows.</summary>
    public void Fail(DiagnosticCode code, int start, int end, string message)
    {
        if (!IsEcho(start))
            errors.Report(code, start, end, message);
        IsRecovering = true;
        lastFailure = start;
    }

    /// <summary>Sets a node's extent, from <paramref name="start"/> through the last token consumed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Finish<T>(T node, int start, int position)
        where T : Node
    {
        node.Start = start;
        node.End = Math.Max(start, PreviousEnd);
        node.Position = position;
        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Finish<T>(T node, int start)
        where T : Node => Finish(node, start, start);

    private void Fail(int start, int end, string expected) =>
        Fail(SyntaxCodes.Expected, start, end, $"expected {expected}, found {Describe()}");

    /// <summary>A second error on a line is nearly always the first again. So is any error once a brace has been lost.</summary>
    private bool IsEcho(int at) => IsRecovering || Kind == TokenKind.Error
        || (HasFailed && (Kind == TokenKind.EndOfFile || BraceBalance != 0 || !HasLineBreak(Math.Min(lastFailure, at), at)));

    private bool HasLineBreak(int start, int end) => text.Utf8[start..end].ContainsAny((byte)'\n', (byte)'\r');

    private string Describe() => Kind switch
    {
        TokenKind.EndOfFile => "the end of the file",
        TokenKind.StringLiteral or TokenKind.TextBlock => "a string",
        TokenKind.CharLiteral => "a character literal",
        _ when End - Start > 60 => Kind.IsName() ? "a name" : "a number",
        _ => $"'{NameAt(0)?.Text ?? System.Text.Encoding.UTF8.GetString(text.Utf8[Start..End])}'",
    };

    private void Refill()
    {
        index = 0;
        count = lexer.Read(buffer);
        Kind = buffer[0].Kind;
    }

    private void ReadAhead(int distance)
    {
        while (index + distance >= count)
        {
            if (count == buffer.Length)
            {
                Token[] target = index * 2 >= buffer.Length ? buffer : new Token[buffer.Length * 2];
                Array.Copy(buffer, index, target, 0, count -= index);
                buffer = target;
                index = 0;
            }
            count += lexer.Read(buffer.AsSpan(count));
        }
    }
}
