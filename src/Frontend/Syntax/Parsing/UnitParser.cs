using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Ordinary, compact and modular compilation units (JLS 7.3).</summary>
internal sealed class UnitParser(Grammar grammar, string fileName, NameTable names)
{
    private const string AClass = "a class, interface, enum or record";

    private readonly TokenCursor tokens = grammar.Tokens;
    private readonly NodeStack nodes = grammar.Nodes;
    private readonly ModuleParser modules = new(grammar);
    private readonly List<ImportSyntax> imports = [];
    private PackageSyntax? package;
    private ModuleSyntax? module;

    /// <summary>A semicolon among the imports, which is an empty declaration if no import follows.</summary>
    private int? straySemicolon;

    public CompilationUnit Parse()
    {
        while (tokens.Kind != TokenKind.EndOfFile)
        {
            int start = tokens.Start;
            Declaration(start);
            grammar.Recovery.Synchronize(start);
        }
        MemberSyntax[] members = nodes.PopFrom<MemberSyntax>(0);
        // Methods and fields beside a spare closing brace have fallen out of a class.
        ClassSyntax[] classes = Array.Find(members, member => member is not ClassSyntax) is { } loose && tokens.BraceBalance >= 0
            ? [ImplicitClass(members, loose)]
            : [.. members.OfType<ClassSyntax>()];
        return tokens.Finish(new CompilationUnit(package, [.. imports], classes, module), 0);
    }

    private void Declaration(int start)
    {
        if (module is not null || tokens.Kind == TokenKind.CloseBrace)
        {
            tokens.Unexpected(module is null ? AClass : "the end of the file after the module");
            tokens.Skip();
            return;
        }
        if (tokens.Kind == TokenKind.Semicolon)
        {
            straySemicolon ??= start;
            tokens.Advance();
            return;
        }
        ModifierList modifiers = grammar.Modifiers.Parse();
        bool hasKeywords = modifiers.Flags != Modifiers.None, isInHeader = nodes.Mark == 0;
        if (tokens.Kind == TokenKind.Package && !hasKeywords && isInHeader && package is null && imports is [] && straySemicolon is null)
        {
            int keyword = tokens.Advance();
            NamedTypeSyntax name = grammar.Names.QualifiedName();
            tokens.Expect(TokenKind.Semicolon);
            package = tokens.Finish(new PackageSyntax(modifiers.Annotations, name), start, keyword);
        }
        else if (tokens.Kind == TokenKind.Import && modifiers == ModifierList.Empty)
        {
            if (!isInHeader)
                grammar.Reject(SyntaxCodes.Misplaced, start, tokens.End, "imports must come before the first class");
            else if (straySemicolon is { } semicolon && grammar.Options.Release >= 21)
                grammar.Reject(SyntaxCodes.Misplaced, semicolon, semicolon + 1, "an extra semicolon is not allowed before an import");
            straySemicolon = null;
            Import();
        }
        else if (modules.IsAtModule && !hasKeywords && isInHeader)
        {
            module = modules.Module(modifiers.Annotations, start);
        }
        else if (grammar.Ahead.IsClass(0))
        {
            nodes.Push(grammar.Classes.Class(modifiers, start));
        }
        else if (IsAtMethodOrField())
        {
            grammar.Require(Feature.CompactSourceFiles);
            grammar.Members.PushMember(KnownNames.Empty, ClassKind.Class, modifiers, start);
        }
        else
        {
            tokens.Unexpected(AClass);
        }
    }

    private bool IsAtMethodOrField()
    {
        int type = tokens.Kind == TokenKind.Less ? grammar.Ahead.TypeArguments(0) : 0;
        return type >= 0 && grammar.Ahead.DeclaredName(type) is >= 0 and int name
            && tokens.KindAt(name + 1) is TokenKind.OpenParen or TokenKind.Assign or TokenKind.Semicolon or TokenKind.Comma
            or TokenKind.OpenBracket;
    }

    private void Import()
    {
        int start = tokens.Advance();
        bool isStatic = tokens.Accept(TokenKind.Static);
        bool isModule = !isStatic && tokens.IsWord("module"u8) && tokens.KindAt(1) == TokenKind.Identifier;
        if (isModule)
        {
            grammar.Require(Feature.ModuleImports);
            tokens.Advance();
        }
        NamedTypeSyntax name = grammar.Names.QualifiedName();
        bool isOnDemand = !isModule && tokens.Accept(TokenKind.Dot) && tokens.Accept(TokenKind.Star);
        if (!isModule && !isOnDemand && name.Qualifier is null)
            tokens.Missing("'.'");
        bool isWhole = !tokens.IsRecovering;
        tokens.Expect(TokenKind.Semicolon);
        ImportKind kind = isModule ? ImportKind.Module
            : isStatic ? isOnDemand ? ImportKind.StaticOnDemand : ImportKind.SingleStatic
            : isOnDemand ? ImportKind.OnDemand : ImportKind.Single;
        ImportSyntax import = tokens.Finish(new ImportSyntax(kind, name), start);
        if (isWhole)
            imports.Add(grammar.Shared?.Of(import) ?? import);
    }

    /// <summary>JLS 8.1.8.</summary>
    private ClassSyntax ImplicitClass(MemberSyntax[] members, MemberSyntax firstLoose)
    {
        string name = Path.GetFileNameWithoutExtension(fileName);
        if (grammar.Errors.Count == 0 && package is not null)
            grammar.Errors.Report(SyntaxCodes.Misplaced, package, "a file with methods or fields outside a class cannot declare a package");
        else if (grammar.Errors.Count == 0 && !JavaCharacters.IsIdentifier(name))
        {
            grammar.Errors.Report(
                SyntaxCodes.RestrictedName, firstLoose, "a compact source file names its class, so its name must be an identifier");
        }
        int start = members[0].Start;
        return tokens.Finish(new ClassSyntax
        {
            Modifiers = ModifierList.Empty,
            Kind = ClassKind.Class,
            Name = new Identifier(names.Intern(name), start, start),
            Members = members,
            IsImplicit = true,
        }, start, members[0].Position);
    }
}
