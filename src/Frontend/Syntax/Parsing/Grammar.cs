using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

internal enum ParseMode : byte
{
    File,

    /// <summary>Skips bodies unread, and drops initializers that cannot be constant.</summary>
    Declarations,

    /// <summary>As <see cref="Declarations"/>, but reads bodies before dropping them, so as to recover just as a full parse does.</summary>
    DamagedDeclarations,

    /// <summary>A type or type parameters on their own.</summary>
    Query,
}

/// <summary>One parse: the parsers of each part of the grammar, which call one another, and what they share.</summary>
internal sealed class Grammar
{
    private HashSet<Feature>? reportedFeatures;

    public Grammar(
        SourceText text, NameTable names, LanguageOptions options, DiagnosticBag? bag, ParseMode mode, SharedNodes? shared = null)
    {
        Options = options;
        Mode = mode;
        Shared = shared;
        Errors = new SyntaxErrors(text, bag);
        Tokens = new TokenCursor(text, new Lexer(text, names, options, Errors), Errors);
        Depth = new DepthGuard(Tokens, Errors);
        Ahead = new Lookahead(Tokens, options);
        Recovery = new Recovery(Tokens);
        Names = new NameParser(this);
        Types = new TypeParser(this);
        Modifiers = new ModifierParser(this);
        Variables = new VariableParser(this);
        Expressions = new ExpressionParser(this);
        Primaries = new PrimaryParser(this);
        Creations = new CreationParser(this);
        Statements = new StatementParser(this);
        Blocks = new BlockParser(this);
        Switches = new SwitchParser(this);
        Classes = new ClassParser(this);
        Members = new MemberParser(this);
    }

    public LanguageOptions Options { get; }

    public ParseMode Mode { get; }

    public bool DropsBodies => Mode is ParseMode.Declarations or ParseMode.DamagedDeclarations;

    public SyntaxErrors Errors { get; }

    public TokenCursor Tokens { get; }

    public NodeStack Nodes { get; } = new();

    public DepthGuard Depth { get; }

    public Lookahead Ahead { get; }

    public Recovery Recovery { get; }

    public NameParser Names { get; }

    public TypeParser Types { get; }

    public ModifierParser Modifiers { get; }

    public VariableParser Variables { get; }

    public ExpressionParser Expressions { get; }

    public PrimaryParser Primaries { get; }

    public CreationParser Creations { get; }

    public StatementParser Statements { get; }

    public BlockParser Blocks { get; }

    public SwitchParser Switches { get; }

    public ClassParser Classes { get; }

    public MemberParser Members { get; }

    /// <summary>Null outside the declaration pass.</summary>
    public SharedNodes? Shared { get; }

    /// <summary>In the declaration pass, skips the braces at the cursor and what they hold.</summary>
    public bool TrySkipBody()
    {
        if (Mode != ParseMode.Declarations || Tokens.Kind != TokenKind.OpenBrace)
            return false;
        Tokens.SkipBody();
        return true;
    }

    /// <summary>Reports the current token if it needs a later release.</summary>
    public void Require(Feature feature)
    {
        if (!Options.Has(feature))
            Require(feature, Tokens.Start, Tokens.End);
    }

    /// <summary>Like javac, reports only the first use of each feature in a file.</summary>
    public void Require(Feature feature, int start, int end)
    {
        if (!Options.Has(feature) && !Tokens.IsRecovering && (reportedFeatures ??= []).Add(feature))
            Errors.Report(SyntaxCodes.NeedsRelease, start, end, Options.Lacking(feature));
    }

    /// <summary>Reports the current token unless the dialect has the extension, and says whether it does.</summary>
    public bool Require(SyntaxExtensions extension, string what)
    {
        if (!Options.Allows(extension) && !Tokens.IsRecovering)
        {
            Errors.Report(
                SyntaxCodes.NeedsDialect, Tokens.Start, Tokens.End, $"{what} is not part of this dialect; --dialect selects another");
        }
        return Options.Allows(extension);
    }

    /// <summary>Reports an error that leaves the parser in step, unless it is already out of step.</summary>
    public void Reject(DiagnosticCode code, Node node, string message)
    {
        if (!Tokens.IsRecovering)
            Errors.Report(code, node, message);
    }

    public void Reject(DiagnosticCode code, Identifier name, string message) => Reject(code, name.Start, name.End, message);

    public void Reject(DiagnosticCode code, int start, int end, string message)
    {
        if (!Tokens.IsRecovering)
            Errors.Report(code, start, end, message);
    }
}
