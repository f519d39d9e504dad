namespace Tame.Frontend.Diagnostics;

/// <summary>What the reader, the lexer and the parser report.</summary>
internal static class SyntaxCodes
{
    public static readonly CodeGroup Group = new("Syntax");

    public static readonly DiagnosticCode UndecodableText = Group.Add(new(
        "undecodable-text", true,
        "Code or a literal has bytes that the file's encoding does not define. Files are read as UTF-8 unless they have a byte-order mark "
        + "or -encoding names another charset.",
        "A file saved as Cp1252 has an accented letter in a string, and is checked without -encoding Cp1252.")
    { IsExampleProse = true });

    public static readonly DiagnosticCode UndecodableComment = Group.Add(new(
        "undecodable-comment", false,
        "A comment has bytes that the file's encoding does not define. They cannot change what the program means, but the file is "
        + "probably in another encoding, which -encoding can name.",
        "A file saved as Cp1252 has an accented letter in a comment, and is checked without -encoding Cp1252.")
    { IsExampleProse = true });

    public static readonly DiagnosticCode IllegalCharacter = Group.Error(
        "illegal-character",
        "A character outside comments and literals is no part of any Java token (JLS 3.5).",
        "class Example { int #count; }");

    public static readonly DiagnosticCode IllegalEscape = Group.Error(
        "illegal-escape",
        "A backslash starts neither an escape sequence (JLS 3.10.7) nor a whole Unicode escape (JLS 3.3).",
        """class Example { String digits = "\d+"; }""");

    public static readonly DiagnosticCode IllegalNumber = Group.Error(
        "illegal-number",
        "A numeric literal is malformed, or its value does not fit its type (JLS 3.10.1, 3.10.2).",
        "class Example { long big = 3000000000; }");

    public static readonly DiagnosticCode IllegalLiteral = Group.Error(
        "illegal-literal",
        "A character literal holds exactly one UTF-16 unit (JLS 3.10.4), and a text block starts with a line break (JLS 3.10.6).",
        "class Example { char c = 'ab'; }");

    public static readonly DiagnosticCode Unclosed = Group.Error(
        "unclosed",
        "A comment or text block runs to the end of the file, or a string or character literal to the end of its line.",
        "class Example {\n    String s = \"open;\n}");

    public static readonly DiagnosticCode Expected = Group.Error(
        "syntax",
        "The text does not follow Java's grammar (JLS 19). The message says what could have stood here.",
        "class Example { int count }");

    public static readonly DiagnosticCode NotAStatement = Group.Error(
        "not-a-statement",
        "Only an assignment, an increment or decrement, a call or an object creation can stand as a statement (JLS 14.8).",
        "class Example { void f(int a) { a + 1; } }");

    public static readonly DiagnosticCode Misplaced = Group.Error(
        "misplaced",
        "A declaration, clause or label is well formed, but the grammar does not allow it here.",
        "class Example { void f(boolean b) { if (b) int a = 1; } }");

    public static readonly DiagnosticCode RepeatedModifier = Group.Error(
        "repeated-modifier",
        "A declaration has the same modifier twice.",
        "class Example { final final int a = 1; }");

    public static readonly DiagnosticCode MissingReturnType = Group.Error(
        "missing-return-type",
        "A method needs a return type. Only a constructor has none, and it has the name of its class (JLS 8.8).",
        "class Example { run() {} }");

    public static readonly DiagnosticCode RestrictedName = Group.Error(
        "restricted-name",
        "'var', 'yield', 'record', 'sealed' and 'permits' cannot name a type, a method named 'yield' must be called with a qualifier, "
        + "and '_' can only declare a variable that is never used (JLS 3.8, 3.9).",
        "class Example { var count = 1; }");

    public static readonly DiagnosticCode NeedsRelease = Group.Add(new(
        "needs-release", true,
        "The syntax belongs to a later version of Java than the one that --release or the JDK selects.",
        "record Example(int x) {}")
    { Release = 11 });

    public static readonly DiagnosticCode NeedsDialect = Group.Error(
        "needs-dialect",
        "The syntax belongs to a dialect other than the one that --dialect selects.",
        "class Example<T super String> {}");

    public static readonly DiagnosticCode LimitExceeded = Group.Add(new(
        "source-limit", true,
        "The file passes a limit on size, nesting, the length of a chain or the number of syntax errors. The rest of it is not read. "
        + "The code also marks an expression whose type has grown past the limit on its size, and a class with too many "
        + "levels of supertypes.",
        "An expression stands inside ten thousand pairs of parentheses.")
    { IsExampleProse = true });
}
