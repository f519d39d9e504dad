using Tame.Frontend.Relations;

namespace Tame.Frontend.Queries;

/// <summary>Lists the types above a type, as types that a program could write.</summary>
internal static class TypesAbove
{
    /// <summary>The direct supertypes (JLS 4.10.1 to 4.10.3).</summary>
    public static JavaType[] Above(this TypeContext types, JavaType type) => type switch
    {
        ClassType { HasWildcardArguments: true } generic => types.Projected(generic, types.AboveClass(types.Capture(generic))),
        ClassType classType => types.AboveClass(classType),
        PrimitiveType { Primitive: PrimitiveKind.Short } => [PrimitiveType.Int],
        PrimitiveType primitive => primitive.Primitive < PrimitiveKind.Double ? [PrimitiveType.Of(primitive.Primitive + 1)] : [],
        ArrayType array when array.Element.IsPrimitive || array.Element == ClassType.Object => types.ClassBounds(array),
        ArrayType array => Array.ConvertAll(types.Above(array.Element), types.Store.Array),
        TypeVariable variable => types.Classes.Bounds(variable).Upper is var bound && bound is IntersectionType all ? all.Parts : [bound],
        IntersectionType intersection => intersection.Parts,
        UnionType union => [types.Rules.CommonSupertype(types, union.Parts)],
        QuantifiedType when types.Capture(type) is not QuantifiedType and var opened => types.Projected(type, [opened]),
        ErrorType => [],
        _ => [ClassType.Object],
    };

    /// <summary>Breadth first, but with <c>Object</c> last.</summary>
    public static IEnumerable<JavaType> AllAbove(this TypeContext types, JavaType type)
    {
        List<JavaType> found = [type];
        var seen = new HashSet<JavaType>(found, TypeEquality.Instance);
        for (int i = 0; i < found.Count; i++)
            found.AddRange(types.Above(found[i]).Where(seen.Add));
        return found.Skip(1).Select(AsInherited).Distinct(TypeEquality.Instance).OrderBy(super => super == ClassType.Object);

        // JLS 4.8, as javac reads it: all that lies above a raw type is raw, even past a class that is not generic.
        JavaType AsInherited(JavaType super) =>
            super is ClassType above && types.AsSuper(type, above.Class) is { IsParameterized: false } raw ? raw : super;
    }

    /// <summary>An interface has <c>Object</c> directly above it only if it extends nothing.</summary>
    private static JavaType[] AboveClass(this TypeContext types, ClassType type) =>
        types.DirectSupertypes(type) is var direct && direct.Length > 1 && types.IsInterface(type) ? [.. direct[1..]] : [.. direct];

    /// <summary>Removes the variables that the capture of <paramref name="source"/> made, and keeps those that it had already.</summary>
    private static JavaType[] Projected(this TypeContext types, JavaType source, JavaType[] supers)
    {
        var projection = types.Rules.Projection(types, variable => variable.Has(TypeTraits.Captured) && !source.Mentions([variable]));
        return Array.ConvertAll(supers, projection.Upward);
    }
}
