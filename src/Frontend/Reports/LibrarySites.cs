using Tame.Frontend.Relations;

namespace Tame.Frontend.Reports;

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
                .SelectMany(method => In(types, method.Type, place with { Name = $"{symbol}#{method}" })),
        ];
    }

    private static bool IsImplied(ClassSymbol super) =>
        super == KnownClasses.Object || super == KnownClasses.Enum || super == KnownClasses.Record || super == KnownClasses.Annotation;

    private static IEnumerable<Site> In(TypeContext types, MethodType method, CodePlace place) =>
        In(types, method.TypeParameters, [.. method.Parameters, method.Return], place);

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
