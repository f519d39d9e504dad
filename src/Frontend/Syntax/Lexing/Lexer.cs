using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Turns UTF-8 into tokens (JLS 3). It reads the text after Unicode escapes; its tokens and errors have source offsets.</summary>
internal sealed class Lexer
{
    private readonly NameTable names;
    private readonly LanguageOptions options;
    private readonly SyntaxErrors errors;
    private readonly UnicodeEscapes? escapes;
    private readonly ArraySegment<byte> input;
    private readonly bool hasUndecodable;
    private int position;
    private int? braceBalance;

    public Lexer(SourceText source, NameTable names, LanguageOptions options, SyntaxErrors errors)
    {
        this.names = names;
        this.options = options;
        this.errors = errors;
        hasUndecodable = source.Undecodable.Length != 0;
        if (source.Utf8.Length > Limits.FileBytes)
            errors.GiveUp(SyntaxCodes.LimitExceeded, 0, 0, $"the file is larger than the limit of {Limits.FileBytes >> 20} MB");
        else if (source.Utf8 is [0, not 0, 0, ..] or [not 0, 0, not 0, 0, ..])
            errors.GiveUp(SyntaxCodes.UndecodableText, 0, 1, "the file looks like UTF-16 without a byte-order mark; "
                + $"pass -encoding UTF-16{(source.Utf8[0] == 0 ? "BE" : "LE")}, or save it as UTF-8");
        else
            escapes = UnicodeEscapes.Translate(source.Utf8, errors);
        input = escapes?.Text ?? source.Bytes;
        // JLS 3.5: a final control-Z is ignored.
        if (input.AsSpan() is [.., 0x1A])
            input = input[..^1];
    }

    /// <summary>The file's opening braces less its closing ones.</summary>
    public int BraceBalance => braceBalance ??= Delimiters.BraceBalance(input);

    /// <summary>Reads at least one token, and stops after an opening brace, whose body may be skipped. Returns how many it read.</summary>
    public int Read(Span<Token> tokens)
    {
        ReadOnlySpan<byte> text = input;
        if (errors.HasGivenUp)
            position = text.Length;
        int count = 0;
        while (count < tokens.Length)
        {
            ref Token token = ref tokens[count++];
            int start = position = SkipTrivia(text, position);
            token.Kind = start == text.Length ? EndOfFile()
                : char.IsAsciiLetter((char)text[start]) ? Word(text, ref token)
                : Scan(text, ref token);
            token.Start = SourceOffset(start);
            token.End = SourceOffset(position);
            token.AngleLength = 0;
            if (token.Kind is TokenKind.OpenBrace or TokenKind.EndOfFile)
                break;
        }
        return count;
    }

    /// <summary>
    /// When the last token read is an opening brace, moves past its match. Returns where that ends, or -1 if it has none.
    /// </summary>
    public int SkipBody()
    {
        int end = Delimiters.EndOfBody(input, position);
        if (end < 0)
            return -1;
        position = end;
        return SourceOffset(end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SourceOffset(int offset) => escapes is null ? offset : escapes.SourceOffset(offset);

    private TokenKind EndOfFile()
    {
        errors.ReportUndecodable(SourceOffset(position), isInComment: false);
        return TokenKind.EndOfFile;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SkipTrivia(ReadOnlySpan<byte> text, int at)
    {
        while ((uint)at < (uint)text.Length)
        {
            byte b = text[at];
            if (b > '/')
                break;
            if (b == '\n' && text.Length - at > Vector128<byte>.Count)
                at += 1 + LeadingSpaces(Vector128.Create(text[(at + 1)..]));
            else if (b is (byte)' ' or (byte)'\n' or (byte)'\t' or (byte)'\r' or (byte)'\f')
                at++;
            else if (b == '/' && SkipComment(text, at) is >= 0 and int end)
                at = end;
            else
                break;
        }
        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LeadingSpaces(Vector128<byte> bytes) =>
        BitOperations.TrailingZeroCount(~Vector128.Equals(bytes, Vector128.Create((byte)' ')).ExtractMostSignificantBits());

    /// <summary>Returns -1 where no whole comment starts.</summary>
    private int SkipComment(ReadOnlySpan<byte> text, int start)
    {
        int end = text[start..] switch
        {
            [_, (byte)'/', ..] => Delimiters.EndOfLine(text, start),
            [_, (byte)'*', ..] => Delimiters.EndOfComment(text, start),
            _ => -1,
        };
        if (hasUndecodable && end >= 0)
        {
            errors.ReportUndecodable(SourceOffset(start), isInComment: false);
            errors.ReportUndecodable(SourceOffset(end), isInComment: true);
        }
        return end;
    }

    private TokenKind Scan(ReadOnlySpan<byte> text, ref Token token)
    {
        char first = (char)text[position];
        if (JavaCharacters.IsAsciiPart((byte)first))
            return char.IsAsciiDigit(first) ? Number(text, ref token) : AnyWord(text, ref token);
        char second = position + 1 < text.Length ? (char)text[position + 1] : ' ';
        return first switch
        {
            '(' => Take(1, TokenKind.OpenParen),
            ')' => Take(1, TokenKind.CloseParen),
            '{' => Take(1, TokenKind.OpenBrace),
            '}' => Take(1, TokenKind.CloseBrace),
            '[' => Take(1, TokenKind.OpenBracket),
            ']' => Take(1, TokenKind.CloseBracket),
            ';' => Take(1, TokenKind.Semicolon),
            ',' => Take(1, TokenKind.Comma),
            '@' => Take(1, TokenKind.At),
            '?' => Take(1, TokenKind.Question),
            '~' => Take(1, TokenKind.Tilde),
            '>' => Take(1, TokenKind.Greater),
            '.' when char.IsAsciiDigit(second) => Number(text, ref token),
            '.' => second == '.' && text[position..].StartsWith("..."u8) ? Take(3, TokenKind.Ellipsis) : Take(1, TokenKind.Dot),
            ':' => second == ':' ? Take(2, TokenKind.ColonColon) : Take(1, TokenKind.Colon),
            '=' => second == '=' ? Take(2, TokenKind.EqualEqual) : Take(1, TokenKind.Assign),
            '!' => second == '=' ? Take(2, TokenKind.NotEqual) : Take(1, TokenKind.Bang),
            '<' when second == '<' => Operator(text, 2, TokenKind.ShiftLeft, ref token),
            '<' => second == '=' ? Take(2, TokenKind.LessOrEqual) : Take(1, TokenKind.Less),
            '+' => second == '+' ? Take(2, TokenKind.PlusPlus) : Operator(text, 1, TokenKind.Plus, ref token),
            '-' when second == '>' => Take(2, TokenKind.Arrow),
            '-' => second == '-' ? Take(2, TokenKind.MinusMinus) : Operator(text, 1, TokenKind.Minus, ref token),
            '&' => second == '&' ? Take(2, TokenKind.AmpersandAmpersand) : Operator(text, 1, TokenKind.Ampersand, ref token),
            '|' => second == '|' ? Take(2, TokenKind.BarBar) : Operator(text, 1, TokenKind.Bar, ref token),
            '*' => Operator(text, 1, TokenKind.Star, ref token),
            '/' when second == '*' => Unclosed(text.Length, 2, "this comment is never closed: expected */"),
            '/' => Operator(text, 1, TokenKind.Slash, ref token),
            '%' => Operator(text, 1, TokenKind.Percent, ref token),
            '^' => Operator(text, 1, TokenKind.Caret, ref token),
            '"' or '\'' => Quoted(text, ref token),
            _ => UnusualWord(text, ref token),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TokenKind Take(int length, TokenKind kind)
    {
        position += length;
        return kind;
    }

    private TokenKind Operator(ReadOnlySpan<byte> text, int length, TokenKind kind, ref Token token)
    {
        token.Operator = kind;
        return text[(position + length)..] is [(byte)'=', ..] ? Take(length + 1, TokenKind.CompoundAssign) : Take(length, kind);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TokenKind Word(ReadOnlySpan<byte> text, ref Token token)
    {
        ReadOnlySpan<byte> rest = text[position..];
        if (rest.Length < ShortWords.Width)
            return AnyWord(text, ref token);
        var bytes = Vector128.Create(rest);
        int length = ShortWords.LengthOfWord(bytes);
        if (length == ShortWords.Width || JavaCharacters.MayBeOtherPart(rest[length]))
            return AnyWord(text, ref token);
        Name word = names.Intern(rest[..length], ShortWords.Padded(bytes, length));
        if (word.WordKind == 0)
            word.WordKind = (byte)Keywords.KindOf(word.Utf8);
        token.Value = word;
        return Take(length, (TokenKind)word.WordKind);
    }

    private TokenKind AnyWord(ReadOnlySpan<byte> text, ref Token token)
    {
        int end = position + 1;
        while ((uint)end < (uint)text.Length && JavaCharacters.IsAsciiPart(text[end]))
            end++;
        if (end < text.Length && JavaCharacters.MayBeOtherPart(text[end]))
            return UnusualWord(text, ref token);
        ReadOnlySpan<byte> word = text[position..end];
        position = end;
        return Classify(word, ref token);
    }

    private TokenKind Classify(ReadOnlySpan<byte> word, ref Token token)
    {
        TokenKind kind = Keywords.KindOf(word);
        if (kind.IsName())
            token.Value = names.Intern(word);
        return kind;
    }

    /// <summary>A word with non-ASCII or ignorable characters, or else an illegal character.</summary>
    private TokenKind UnusualWord(ReadOnlySpan<byte> text, ref Token token)
    {
        var word = new ArrayBufferWriter<byte>();
        bool isDamaged = false;
        while (position < text.Length)
        {
            Rune.DecodeFromUtf8(text[position..], out Rune rune, out int size);
            bool isUndecodable = hasUndecodable && rune == Rune.ReplacementChar;
            isDamaged |= isUndecodable;
            if (isUndecodable || (word.WrittenCount == 0 ? JavaCharacters.IsStart(rune) : JavaCharacters.IsPart(rune)))
                word.Write(text.Slice(position, size));
            else if (word.WrittenCount == 0)
                return IllegalCharacter(rune, size);
            else if (!JavaCharacters.IsIgnorable(rune))
                break;
            position += size;
        }
        return isDamaged ? TokenKind.Error : Classify(word.WrittenSpan, ref token);
    }

    private TokenKind IllegalCharacter(Rune rune, int size)
    {
        string description = rune.Value switch
        {
            > ' ' and < 0x7F => $"'{rune}'",
            0xA0 => "U+00A0, a no-break space; use a plain space",
            0xFEFF => "U+FEFF, a byte-order mark that is not at the start of the file",
            0x2018 or 0x2019 or 0x201C or 0x201D => $"U+{rune.Value:X4}, a curly quote; use a straight one",
            _ => $"U+{rune.Value:X4}",
        };
        return Error(SyntaxCodes.IllegalCharacter, position, position + size, "illegal character " + description);
    }

    private TokenKind Number(ReadOnlySpan<byte> text, ref Token token)
    {
        NumberLiteral number = NumberLiterals.Read(text[position..]);
        token.Value = number.Value;
        return number.Error is null
            ? Take(number.Length, number.Kind)
            : Error(SyntaxCodes.IllegalNumber, position, position + number.Length, number.Error);
    }

    private TokenKind Quoted(ReadOnlySpan<byte> text, ref Token token)
    {
        int start = position, end = Delimiters.EndOfQuoted(text, start, out bool isClosed);
        bool isChar = text[start] == '\'', isBlock = Delimiters.IsTextBlock(text, start);
        int quote = isBlock ? 3 : 1;
        if (!isClosed)
        {
            return Unclosed(end, quote, isBlock ? "this text block is never closed: expected \"\"\""
                : $"this {(isChar ? "character literal" : "string")} is not closed on its line: expected {(char)text[start]}");
        }
        ReadOnlySpan<byte> content = text[(start + quote)..(end - quote)];
        if (QuotedLiterals.FindIllegalEscape(content, options.Has(Feature.TextBlocks) || isBlock) is >= 0 and int illegal)
        {
            int at = start + quote + illegal;
            Error(SyntaxCodes.IllegalEscape, at - 1, text[at] < 0x80 ? at + 1 : at, @"illegal escape sequence; write \\ for a backslash");
            return Take(end - position, TokenKind.Error);
        }
        if (isBlock)
            return TextBlock(content.TrimStart(" \t\f"u8), end, ref token);
        string value = QuotedLiterals.StringValue(content);
        if (isChar && value.Length != 1)
        {
            return hasUndecodable && value.Contains('\uFFFD') ? Take(end - start, TokenKind.Error)
                : Error(SyntaxCodes.IllegalLiteral, start, end, "a character literal holds one UTF-16 unit; a string needs double quotes");
        }
        token.Value = isChar ? NumberLiterals.Box(value[0]) : value;
        return Take(end - start, isChar ? TokenKind.CharLiteral : TokenKind.StringLiteral);
    }

    private TokenKind TextBlock(ReadOnlySpan<byte> content, int end, ref Token token)
    {
        if (content is not [(byte)'\n' or (byte)'\r', ..])
        {
            return Error(
                SyntaxCodes.IllegalLiteral, position, end, "the content of a text block starts on the line after its opening \"\"\"");
        }
        token.Value = QuotedLiterals.TextBlockValue(content[(content.StartsWith("\r\n"u8) ? 2 : 1)..]);
        return Take(end - position, TokenKind.TextBlock);
    }

    private TokenKind Unclosed(int end, int delimiterLength, string message)
    {
        Error(SyntaxCodes.Unclosed, position, position + delimiterLength, message);
        return Take(end - position, TokenKind.Error);
    }

    private TokenKind Error(DiagnosticCode code, int start, int end, string message)
    {
        errors.Report(code, SourceOffset(start), SourceOffset(end), message);
        position = end;
        return TokenKind.Error;
    }
}
