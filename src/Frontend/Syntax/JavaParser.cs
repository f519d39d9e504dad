using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Parses Java. Every entry point returns a tree, whatever the text.</summary>
internal static class JavaParser
{
    public static CompilationUnit ParseFile(
        SourceText text, string fileName, NameTable names, LanguageOptions options, DiagnosticBag diagnostics) =>
        new UnitParser(new Grammar(text, names, options, diagnostics, ParseMode.File), fileName, names).Parse();

    /// <summary>
    /// The declaration pass: the members that <see cref="ParseFile"/> finds, without bodies or initializers that cannot be constant.
    /// </summary>
    public static CompilationUnit ParseDeclarations(
        SourceText text, string fileName, NameTable names, LanguageOptions options, SharedNodes? shared = null)
    {
        shared ??= new();
        var grammar = new Grammar(text, names, options, null, ParseMode.Declarations, shared);
        CompilationUnit unit = new UnitParser(grammar, fileName, names).Parse();
        // Brace matching cannot be trusted in a file that does not parse.
        return grammar.Tokens.HasFailed
            ? new UnitParser(new Grammar(text, names, options, null, ParseMode.DamagedDeclarations, shared), fileName, names).Parse()
            : unit;
    }

    /// <summary>A type on its own, such as <c>List&lt;? extends Number&gt;</c> or <c>void</c>.</summary>
    public static TypeSyntax ParseType(SourceText text, NameTable names, LanguageOptions options, DiagnosticBag diagnostics)
    {
        var grammar = new Grammar(text, names, options, diagnostics, ParseMode.Query);
        TypeSyntax type = grammar.Types.TypeOrVoidOrVar();
        ExpectEnd(grammar.Tokens);
        return type is PrimitiveTypeSyntax ? type : grammar.Types.Denotable(type);
    }

    /// <summary>
    /// Type parameters such as <c>T extends Comparable&lt;T&gt;, U</c>, with or without angle brackets; none for an empty text.
    /// </summary>
    public static TypeParameterSyntax[] ParseTypeParameters(
        SourceText text, NameTable names, LanguageOptions options, DiagnosticBag diagnostics)
    {
        var grammar = new Grammar(text, names, options, diagnostics, ParseMode.Query);
        TypeParameterSyntax[] parameters = grammar.Tokens.Kind is TokenKind.Less or TokenKind.EndOfFile
            ? grammar.Types.TypeParameters()
            : grammar.Types.TypeParameterList();
        ExpectEnd(grammar.Tokens);
        return parameters;
    }

    private static void ExpectEnd(TokenCursor tokens)
    {
        if (tokens.Kind != TokenKind.EndOfFile)
            tokens.Unexpected("nothing more");
    }
}
