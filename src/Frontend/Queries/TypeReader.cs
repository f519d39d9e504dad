using System.Text.RegularExpressions;
using Tame.Frontend.Binding;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Queries;

/// <summary>
/// Reads one type, or one list of variables, that stands outside any file. The checker does all but find the simple names.
/// </summary>
internal sealed partial class TypeReader(QueryRunner runner, TypeContext types)
{
    private const int LongestQuote = 200;
    private static readonly string[] ImpliedPackages = ["", "java.lang", "java.util"];

    private readonly QueryChecker checker = runner.NewChecker(types);
    private readonly NameTable names = types.Store.Names;
    private readonly List<NamedTypeSyntax> written = [];
    private readonly HashSet<Name> known = [];

    /// <summary>Intersections and the null type are types in every dialect, and a join prints them, so a question may write them.</summary>
    private LanguageOptions Language =>
        checker.Context.Options with { Extensions = runner.Dialect.Syntax | SyntaxExtensions.FirstClassTypes };

    public JavaType Read(string text, TypeVariable[] variables)
    {
        TypeSyntax syntax = JavaParser.ParseType(Source(text), names, Language, checker.Context.Bag);
        ThrowOnError(text);
        known.UnionWith(variables.Select(variable => variable.Name));
        Collect(syntax);
        JavaType type = checker.Context.WrittenTypes.CheckOrVoid(syntax, ScopeOfNames().With(variables));
        ThrowOnError(text);
        // The checker reports one error at each place, and there it may have been one of access.
        return type.IsErroneous ? throw Invalid(text, "it is not a well-formed type") : type;
    }

    public LocalTypeVariable[] Declare(string text)
    {
        TypeParameterSyntax[] parameters = JavaParser.ParseTypeParameters(Source(text), names, Language, checker.Context.Bag);
        ThrowOnError(text);
        Collect(parameters);
        Scope scope = ScopeOfNames();
        LocalTypeVariable[] variables = checker.Context.Resolver.DeclareVariables(parameters, ref scope);
        checker.Context.WrittenTypes.CheckTypeParameters(parameters, variables, scope);
        ThrowOnError(text);
        return variables;
    }

    private static InvalidTypeException Invalid(string text, string why) =>
        new($"in '{(text.Length > LongestQuote ? text[..LongestQuote] + "..." : text)}': {why}");

    [GeneratedRegex(@"[\w.$]+")]
    private static partial Regex DottedName();

    private void ThrowOnError(string text)
    {
        if (checker.Error is { } error)
            throw Invalid(text, error);
    }

    /// <summary>The views and <c>calls</c> print binary names, so a member class may be written that way too.</summary>
    private SourceText Source(string text) => SourceText.From(!text.Contains('$') ? text : DottedName().Replace(text, name =>
    {
        char[] canonical = name.Value.ToCharArray();
        ClassOutline outline = types.Classes.Outline(types.Store.Class(name.Value));
        while (outline.Enclosing is { } enclosing && enclosing.BinaryName.Text.Length < outline.Symbol.BinaryName.Text.Length)
        {
            canonical[enclosing.BinaryName.Text.Length] = '.';
            outline = types.Classes.Outline(enclosing);
        }
        return new string(canonical);
    }));

    private void Collect(TypeParameterSyntax[] parameters)
    {
        foreach (TypeParameterSyntax parameter in parameters)
        {
            known.Add(parameter.Name.Name);
            Collect([.. parameter.Bounds, parameter.LowerBound]);
        }
    }

    private void Collect(params TypeSyntax?[] all)
    {
        foreach (TypeSyntax? syntax in all)
        {
            switch (syntax)
            {
                case NamedTypeSyntax named:
                    written.Add(named);
                    for (NamedTypeSyntax? part = named; part is not null; part = part.Qualifier)
                        Collect(part.Arguments ?? []);
                    break;
                case QuantifiedTypeSyntax quantified:
                    Collect(quantified.Parameters);
                    Collect(quantified.Body);
                    break;
                case ArrayTypeSyntax array:
                    Collect(array.Element);
                    break;
                case WildcardSyntax wildcard:
                    Collect(wildcard.Upper, wildcard.Lower);
                    break;
                case IntersectionTypeSyntax or UnionTypeSyntax:
                    Collect((syntax as UnionTypeSyntax)?.Parts ?? ((IntersectionTypeSyntax)syntax).Parts);
                    break;
            }
        }
    }

    /// <summary>A scope that has each class whose simple name starts a written name.</summary>
    private Scope ScopeOfNames()
    {
        Scope scope = checker.Scope;
        foreach (NamedTypeSyntax name in written)
        {
            NamedTypeSyntax first = name;
            bool startsWithPackage = false;
            for (; first.Qualifier is { } qualifier; first = qualifier)
                startsWithPackage |= types.Classes.ModulesContaining(qualifier.Dotted(names)).Length > 0;
            if (!startsWithPackage && !known.Contains(first.Name.Name) && Find(first.Name.Name, isQualifier: first != name) is { } found)
            {
                known.Add(first.Name.Name);
                scope = new LocalClassScope(scope, first.Name.Name, found);
            }
        }
        return scope;
    }

    /// <summary>Null for a qualifier that is no class, which the checker then reports as a package.</summary>
    private ClassSymbol? Find(Name simpleName, bool isQualifier)
    {
        foreach (string package in ImpliedPackages)
        {
            // The JDK's private classes must not hide the user's.
            if (types.Classes.FindClass(names.Intern(package), simpleName) is { } implied
                && (package.Length == 0 || types.Classes.Outline(implied).Is(Modifiers.Public)))
                return implied;
        }
        ClassSymbol[] candidates = runner.ServesRule ? [] : runner.Catalog.Named(simpleName.Text);
        if (candidates.Length > 1)
            throw new InvalidTypeException($"{simpleName} is ambiguous; write one of {ClassCatalog.Describe(candidates)}");
        if (candidates.Length == 1 || isQualifier)
            return candidates.FirstOrDefault();
        ClassSymbol[] near = runner.ServesRule ? [] : runner.Catalog.Near(simpleName.Text);
        string hint = near.Length == 0 ? "" : $"; the nearest names are {ClassCatalog.Describe(near)}";
        throw new InvalidTypeException($"cannot find type {simpleName}{hint}");
    }
}
