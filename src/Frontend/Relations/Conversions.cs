using Tame.Frontend.Binding;

namespace Tame.Frontend.Relations;

/// <summary>Whether one type converts to another, and whether that needs an unchecked warning.</summary>
internal enum Conversion : byte
{
    None,
    Unchecked,
    Checked,
}

/// <summary>
/// Conversions in assignment and invocation contexts (JLS 5.2, 5.3), and numeric promotion (5.6). Types may mention unknowns.
/// </summary>
internal static class Conversions
{
    public static bool Exists(this Conversion conversion) => conversion != Conversion.None;

    /// <summary>JLS 5.1.7; a reference type is left as it is.</summary>
    public static JavaType Boxed(this JavaType type) => type is PrimitiveType primitive ? primitive.Box.RawType : type;

    /// <summary>JLS 5.1.8: the primitive type that the type is or unboxes to, else null.</summary>
    public static PrimitiveType? Unboxed(this TypeContext types, JavaType type) => type switch
    {
        PrimitiveType primitive => primitive.IsVoid ? null : primitive,
        ClassType classType => classType.Class.IsLocal ? null : PrimitiveType.Unboxing(classType.Class),
        _ when types.Alternatives(type) is { } alternatives => alternatives.InEach(types.Unboxed) is { } each ? Widest(each) : null,
        TypeVariable => types.Unboxed(types.UpperBound(type)),
        IntersectionType intersection => intersection.Parts.Select(types.Unboxed).FirstOrDefault(primitive => primitive is not null),
        _ => null,
    };

    /// <summary>JLS 5.6, of two numeric types.</summary>
    public static PrimitiveType Promoted(PrimitiveType a, PrimitiveType b) => Promoted(a.Primitive >= b.Primitive ? a : b);

    public static PrimitiveType Promoted(PrimitiveType type) => type.Primitive < PrimitiveKind.Int ? PrimitiveType.Int : type;

    /// <summary>A strict invocation context: widening, then perhaps an unchecked conversion (JLS 5.1.9).</summary>
    /// <param name="types">The context.</param>
    /// <param name="from">The source type.</param>
    /// <param name="to">The target type.</param>
    /// <param name="isOfValue">The source is the type of one value, so its wildcards may be captured; not so a variable's bound.</param>
    public static Conversion ConvertStrictly(this TypeContext types, JavaType from, JavaType to, bool isOfValue = true)
    {
        if (from == to)
            return from.IsVoid ? Conversion.None : Conversion.Checked;
        if (to is ArrayType { Element.IsPrimitive: false } target
            && types.UpperBound(from) is ArrayType { Element: { IsPrimitive: false } and not Unknown } source)
            return types.ConvertStrictly(source.Element, target.Element, isOfValue: false);
        if (to is ClassType { IsParameterized: true } generic && types.AsSuper(from, generic.Class) is { IsParameterized: false })
            return generic.IsReifiable() ? Conversion.Checked : Conversion.Unchecked;
        bool isSubtype = isOfValue || to.IsProper ? types.IsSubtype(from, to) : types.Subtyping.IsSubtypeWithoutCapture(from, to);
        return isSubtype ? Conversion.Checked : Conversion.None;
    }

    /// <summary>A loose invocation context, which adds boxing and unboxing.</summary>
    public static Conversion ConvertLoosely(this TypeContext types, JavaType from, JavaType to)
    {
        if (from.IsPrimitive == to.IsPrimitive || from.Kind == TypeKind.Error || to.Kind == TypeKind.Error)
            return types.ConvertStrictly(from, to);
        if (from.IsVoid || to.IsVoid)
            return Conversion.None;
        if (from.IsPrimitive || from is Unknown)
            return types.IsSubtype(from.Boxed(), to.Boxed()) ? Conversion.Checked : Conversion.None;
        return types.Unboxed(from) is { } unboxed && unboxed.IsSubtypeOf((PrimitiveType)to) ? Conversion.Checked : Conversion.None;
    }

    /// <summary>An assignment context, which adds the narrowing of a constant that fits.</summary>
    public static Conversion ConvertForAssignment(this TypeContext types, JavaType from, object? constant, JavaType to)
    {
        bool narrows = constant is int
            && from is PrimitiveType { Primitive: <= PrimitiveKind.Int }
            && to is PrimitiveType or ClassType
            && types.Unboxed(to) is { Primitive: < PrimitiveKind.Int } narrow
            && ConstantFolding.Fits(constant, narrow);
        return narrows ? Conversion.Checked : types.ConvertLoosely(from, to);
    }

    /// <summary>The narrowest primitive type that all of them widen to, if any.</summary>
    private static PrimitiveType? Widest(PrimitiveType[] each) =>
        each.Append(PrimitiveType.Int).FirstOrDefault(wide => Array.TrueForAll(each, type => type.IsSubtypeOf(wide)));
}
