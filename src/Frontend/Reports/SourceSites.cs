using Tame.Frontend.Binding;
using Tame.Frontend.Checking;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Reports;

/// <summary>Notes the sites of one source file, those in bodies included, as the checker passes them.</summary>
internal sealed class SourceSites(string path, SourceText text) : WellFormedness
{
    // The variables of one declaration share a type's syntax.
    private readonly HashSet<Node> seen = [];

    public List<Site> Found { get; } = [];

    public override void CheckBounds(CheckContext context, TypeSyntax[] bounds, Node owner)
    {
        if (bounds.Length > 1 && Array.TrueForAll(bounds, bound => bound.Type is not null) && seen.Add(owner))
            Add(SiteKind.Intersection, context.Store.Intersection([.. bounds.Select(bound => bound.Type).OfType<JavaType>()]), owner);
    }

    public override void CheckWrittenType(CheckContext context, TypeSyntax syntax, JavaType type, Scope scope)
    {
        if (syntax is NamedTypeSyntax { Arguments: { } arguments } && Array.Exists(arguments, argument => argument is WildcardSyntax)
            && seen.Add(syntax))
            Add(SiteKind.Wildcards, type, syntax);
    }

    public override void CheckClassHeader(CheckContext context, ClassSyntax syntax, ClassSymbol symbol)
    {
        ClassOutline outline = context.Classes.Outline(symbol);
        if (outline.Nesting != Nesting.Anonymous)
            Found.Add(new Site(SiteKind.Class, symbol.RawType, PlaceOf(syntax.Name.Start)));
        else if (context.Types.DirectSupertypes(context.Classes.ThisType(symbol)) is [.., { IsParameterized: true } created])
            Add(SiteKind.Supertype, created, syntax);
        foreach (TypeSyntax written in syntax.Interfaces.Prepend(syntax.Superclass).OfType<TypeSyntax>())
            Add(SiteKind.Supertype, written.Type as ClassType, written);
        AddParameters(syntax.TypeParameters, outline.TypeParameters);
    }

    public override void CheckMethod(CheckContext context, MethodSyntax syntax, MethodSymbol method) =>
        AddParameters(syntax.TypeParameters, method.Type.TypeParameters);

    private void AddParameters(TypeParameterSyntax[] parameters, TypeVariable[] variables)
    {
        foreach ((TypeParameterSyntax parameter, TypeVariable variable) in parameters.Zip(variables))
            Add(SiteKind.TypeParameter, variable, parameter);
    }

    private void Add(SiteKind kind, JavaType? type, Node at)
    {
        if (type is { IsErroneous: false })
            Found.Add(new Site(kind, type, PlaceOf(at.Start)));
    }

    private CodePlace PlaceOf(int offset)
    {
        (int line, int column) = text.Locate(offset);
        return new CodePlace(path, line, column);
    }
}
