namespace Tame.Frontend.Relations;

/// <summary>
/// The supertypes of a type (JLS 4.10.2, 4.10.3). Wildcards are substituted as they stand: capture first where that matters.
/// </summary>
internal static class Supertypes
{
    private static readonly ClassType[] OfArrays = [ClassType.Object, KnownClasses.Serializable.RawType, KnownClasses.Cloneable.RawType];

    /// <summary>The supertype of <paramref name="type"/> whose class is <paramref name="ancestor"/>, or null.</summary>
    public static ClassType? AsSuper(this TypeContext types, JavaType type, ClassSymbol ancestor)
    {
        switch (type)
        {
            case ClassType classType when classType.Class == ancestor:
                return classType;
            case ClassType classType:
                ClassType? declared = types.Classes.DeclaredSupertype(classType.Class, ancestor);
                return declared is null ? null : types.SeenFrom(classType, declared);
            case TypeVariable or UnionType or QuantifiedType:
                return types.AsSuper(types.UpperBound(type), ancestor);
            case IntersectionType intersection:
                ClassType? found = null;
                foreach (JavaType part in intersection.Parts)
                    found = found is { IsParameterized: true } ? found : types.AsSuper(part, ancestor) ?? found;
                return found;
            case ArrayType:
                return Array.IndexOf(OfArrays, ancestor.RawType) >= 0 ? ancestor.RawType : null;
            default:
                return null;
        }
    }

    /// <summary>The superclass, if any, then the superinterfaces.</summary>
    public static ClassType[] DirectSupertypes(this TypeContext types, ClassType type)
    {
        ClassHeader header = types.Classes.Header(type.Class);
        ClassType[] declared = header.Superclass is { } superclass ? [superclass, .. header.Interfaces] : header.Interfaces;
        var seen = new ClassType[declared.Length];
        for (int i = 0; i < seen.Length; i++)
            seen[i] = types.SeenFrom(type, declared[i]);
        return seen;
    }

    /// <summary>The first type above a chain of variables, unions and quantifiers; any other type is its own.</summary>
    public static JavaType UpperBound(this TypeContext types, JavaType type)
    {
        // Declared bounds are acyclic, but captured ones can chase each other: `C<A, B extends A>` as `C<? extends B, ?>` inside itself.
        for (int i = 0; type.Kind is TypeKind.Variable or TypeKind.Union or TypeKind.Quantified; i++)
        {
            type = i >= byte.MaxValue ? ClassType.Object : type switch
            {
                UnionType union => union.IsProper ? types.Rules.CommonSupertype(types, union.Parts) : ClassType.Object,
                QuantifiedType quantified => types.Rules.Open(types, quantified),
                _ => types.Classes.Bounds((TypeVariable)type).Upper,
            };
        }
        return type;
    }

    /// <summary>The class types that a value of the type is known to have, and whose members it has (JLS 4.4, 4.9).</summary>
    public static ClassType[] ClassBounds(this TypeContext types, JavaType type) => types.UpperBound(type) switch
    {
        ClassType classType => [classType],
        IntersectionType intersection => [.. intersection.Parts.SelectMany(types.ClassBounds)],
        ArrayType => OfArrays,
        _ => [],
    };

    /// <summary>The element type of an array type or of a variable bounded by one, else null.</summary>
    public static JavaType? ElementType(this TypeContext types, JavaType type) => types.UpperBound(type) switch
    {
        ArrayType array => array.Element,
        IntersectionType intersection => intersection.Parts.Select(types.ElementType).FirstOrDefault(element => element is not null),
        _ => null,
    };

    /// <summary>Whether the type is below the class, whatever the type arguments.</summary>
    public static bool IsSubclass(this TypeContext types, JavaType type, ClassSymbol ancestor) =>
        type is ClassType classType ? types.Classes.IsSubclass(classType.Class, ancestor) : types.AsSuper(type, ancestor) is not null;

    public static bool IsInterface(this TypeContext types, JavaType type) =>
        type is ClassType classType && types.Classes.Outline(classType.Class).IsInterface;

    /// <summary>Whether an ancestor is missing, so that a member that cannot be found is no new error.</summary>
    public static bool IsIncomplete(this TypeContext types, JavaType type)
    {
        type = types.UpperBound(type);
        if (type.IsErroneous)
            return true;
        if (type is ClassType only)
            return types.LacksAncestor(only.Class);
        foreach (ClassType bound in types.ClassBounds(type))
        {
            if (types.LacksAncestor(bound.Class))
                return true;
        }
        return false;
    }

    /// <summary>JLS 11.1.1.</summary>
    public static bool IsCheckedException(this TypeContext types, JavaType type) =>
        !type.IsErroneous
        && !types.IsSubtype(type, KnownClasses.RuntimeException.RawType)
        && !types.IsSubtype(type, KnownClasses.Error.RawType);

    private static ClassType SeenFrom(this TypeContext types, ClassType type, ClassType declaredSupertype)
    {
        if (!declaredSupertype.IsParameterized)
            return declaredSupertype;
        // JLS 4.8: the supertypes of a raw type are raw.
        return types.IsRaw(type)
            ? declaredSupertype.Class.RawType
            : (ClassType)types.Store.Rewrite(declaredSupertype, new ArgumentsOf(type));
    }
}
