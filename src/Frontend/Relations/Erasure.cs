namespace Tame.Frontend.Relations;

/// <summary>Erasure (JLS 4.6), reifiable types (4.7) and raw types (4.8).</summary>
internal static class Erasure
{
    public static JavaType Erase(this TypeContext types, JavaType type) => type switch
    {
        ClassType classType => classType.Class.RawType,
        PrimitiveType => type,
        ArrayType array => types.Erase(array.Element) is var element && element == array.Element ? type : types.Store.Array(element),
        TypeVariable or UnionType => types.Erase(types.UpperBound(type)),
        IntersectionType intersection => types.Erase(intersection.Parts[0]),
        WildcardType wildcard => types.Erase(wildcard.Upper ?? ClassType.Object),
        QuantifiedType quantified => types.Erase(quantified.Body),
        NullType or ErrorType => type,
        _ => ClassType.Object,
    };

    public static JavaType[] Erase(this TypeContext types, JavaType[] all)
    {
        var erased = new JavaType[all.Length];
        for (int i = 0; i < all.Length; i++)
            erased[i] = types.Erase(all[i]);
        return erased;
    }

    public static MethodType Erase(this TypeContext types, MethodType method) =>
        new([], types.Erase(method.Parameters), types.Erase(method.Return), types.Erase(method.Throws));

    public static bool IsRaw(this TypeContext types, JavaType type) => type switch
    {
        ClassType classType => !classType.IsParameterized && types.Classes.ThisType(classType.Class).IsParameterized,
        ArrayType array => types.IsRaw(array.Element),
        _ => false,
    };

    public static bool IsReifiable(this JavaType type) => type switch
    {
        ClassType classType =>
            Array.TrueForAll(classType.Arguments, argument => argument is WildcardType { IsUnbounded: true } or ErrorType)
            && (classType.Outer is null || classType.Outer.IsReifiable()),
        ArrayType array => array.Element.IsReifiable(),
        _ => type is PrimitiveType or NullType or ErrorType,
    };
}
