namespace Tame.Frontend.Syntax;

/// <summary>Ranges of kinds are tested by order, so related kinds stay together. A keyword's name is its spelling.</summary>
internal enum TokenKind : byte
{
    EndOfFile,

    /// <summary>Text whose error the lexer has reported.</summary>
    Error,
    Identifier,
    Underscore,

    IntLiteral, LongLiteral, FloatLiteral, DoubleLiteral, CharLiteral, StringLiteral, TextBlock,

    /// <summary>2147483648 or 9223372036854775808L, which are legal only after a unary minus (JLS 3.10.1).</summary>
    NegatedOnlyLiteral,
    True, False, Null,

    // In the order of PrimitiveKind.
    Byte, Short, Char, Int, Long, Float, Double, Boolean, Void,

    // In the order of the bits of Modifiers.
    Public, Private, Protected, Static, Final, Synchronized, Volatile, Transient, Native, Abstract, Strictfp, Default,

    Assert, Break, Case, Catch, Class, Const, Continue, Do, Else, Enum, Extends, Finally, For, Goto, If, Implements, Import,
    Instanceof, Interface, New, Package, Return, Super, Switch, This, Throw, Throws, Try, While,

    OpenParen, CloseParen, OpenBrace, CloseBrace, OpenBracket, CloseBracket, Semicolon, Comma, Dot, Ellipsis, At, ColonColon,
    Arrow, Question, Colon, Tilde, Bang, PlusPlus, MinusMinus,

    // In the order of BinaryOperator. The lexer gives each '>' alone, as it may close type arguments; the parser joins them.
    Star, Slash, Percent, Plus, Minus, ShiftLeft, ShiftRight, UnsignedShiftRight, Less, Greater, LessOrEqual, GreaterOrEqual,
    EqualEqual, NotEqual, Ampersand, Caret, Bar, AmpersandAmpersand, BarBar,

    Assign, CompoundAssign,
}

internal struct Token
{
    /// <summary>The <see cref="Name"/> of an identifier, or the value of a literal.</summary>
    public object? Value;
    public int Start;
    public int End;

    /// <summary>For <c>&lt;</c>: how many tokens its type arguments take, -1 if it opens none, 0 until that is known.</summary>
    public int AngleLength;
    public TokenKind Kind;

    /// <summary>The operator of a <see cref="TokenKind.CompoundAssign"/>.</summary>
    public TokenKind Operator;
}

internal static class TokenKinds
{
    /// <summary>Not <c>void</c>.</summary>
    public static bool IsPrimitive(this TokenKind kind) => kind is >= TokenKind.Byte and <= TokenKind.Boolean;

    public static bool IsLiteral(this TokenKind kind) => kind is >= TokenKind.IntLiteral and <= TokenKind.Null;

    public static bool IsModifier(this TokenKind kind) => kind is >= TokenKind.Public and <= TokenKind.Default;

    public static bool IsKeyword(this TokenKind kind) => kind is >= TokenKind.True and <= TokenKind.While;

    /// <summary>An identifier, or the underscore that may stand for one.</summary>
    public static bool IsName(this TokenKind kind) => kind is TokenKind.Identifier or TokenKind.Underscore;

    /// <summary>The text of a keyword, or of a separator that the parser can ask for.</summary>
    public static string Spelling(this TokenKind kind) => kind switch
    {
        TokenKind.OpenParen => "(",
        TokenKind.CloseParen => ")",
        TokenKind.OpenBrace => "{",
        TokenKind.CloseBrace => "}",
        TokenKind.OpenBracket => "[",
        TokenKind.CloseBracket => "]",
        TokenKind.Semicolon => ";",
        TokenKind.Dot => ".",
        TokenKind.Arrow => "->",
        TokenKind.Colon => ":",
        TokenKind.Less => "<",
        TokenKind.Greater => ">",
        TokenKind.Assign => "=",
        _ => kind.ToString().ToLowerInvariant(),
    };
}
