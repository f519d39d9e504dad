using Tame.Frontend.Binding;
using Tame.Frontend.Checking;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Reports;

internal enum SiteKind : byte
{
    /// <summary>The declaration of a class that has a name. Its type is the raw type.</summary>
    Class,
    Supertype,

    /// <summary>Its type is the variable.</summary>
    TypeParameter,

    /// <summary>In a type parameter's bound, or in a cast.</summary>
    Intersection,

    /// <summary>A parameterized type with a wildcard among its own arguments.</summary>
    Wildcards,
}

/// <summary>A place where a program declares or writes a type.</summary>
internal readonly record struct Site(SiteKind Kind, JavaType Type, CodePlace Place);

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

/// <summary>The sites of a compiled class: those in its signatures, which are all that a class file keeps.</summary>
internal static class LibrarySites
{
    public static List<Site> Of(TypeContext types, ClassSymbol symbol)
    {
        var place = new CodePlace(symbol.BinaryName.Text, 0, 0);
        ClassMembers members = types.Classes.AllMembers(symbol);
        ClassType[] supertypes = Array.FindAll(types.DirectSupertypes(types.Classes.ThisType(symbol)), super => !IsImplied(super.Class));
        return
        [
            new Site(SiteKind.Class, symbol.RawType, place),
            .. supertypes.Select(super => new Site(SiteKind.Supertype, super, place)),
            .. In(types, types.Classes.Outline(symbol).TypeParameters, supertypes, place),
            .. members.Fields.SelectMany(field => In(types, [], [field.Type], place with { Name = $"{symbol}#{field.Name}" })),
            .. members.Methods.Where(method => method.Type.IsGeneric || (method.Type.Traits & TypeTraits.Wildcard) != 0)
                .SelectMany(method => In(
                    types,
                    method.Type.TypeParameters,
                    [.. method.Type.Parameters, method.Type.Return],
                    place with { Name = $"{symbol}#{method}" })),
        ];
    }

    private static bool IsImplied(ClassSymbol super) =>
        super == KnownClasses.Object || super == KnownClasses.Enum || super == KnownClasses.Record || super == KnownClasses.Annotation;

    private static IEnumerable<Site> In(TypeContext types, TypeVariable[] parameters, JavaType[] written, CodePlace place)
    {
        JavaType[] bounds = Array.ConvertAll(parameters, parameter => types.Classes.Bounds(parameter).Upper);
        return
        [
            .. parameters.Select(parameter => new Site(SiteKind.TypeParameter, parameter, place)),
            .. bounds.OfType<IntersectionType>().Select(bound => new Site(SiteKind.Intersection, bound, place)),
            .. from type in bounds.Concat(written)
               where type.Has(TypeTraits.Wildcard)
               from location in types.LocationsIn(type)
               where location.Part is ClassType generic && Array.Exists(generic.Arguments, argument => argument is WildcardType)
               select new Site(SiteKind.Wildcards, location.Part, place),
        ];
    }
}
