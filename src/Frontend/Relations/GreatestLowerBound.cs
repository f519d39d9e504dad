namespace Tame.Frontend.Relations;

/// <summary>glb (JLS 5.1.10): an intersection without the parts that others imply.</summary>
internal static class GreatestLowerBound
{
    /// <summary>False for two unrelated classes, and for an array and a class or interface that is not above it.</summary>
    public static bool MayHaveCommonSubtype(this TypeContext types, JavaType a, JavaType b) => (a, b) switch
    {
        (ArrayType, ClassType other) => types.IsSubclass(a, other.Class),
        (ClassType other, ArrayType) => types.IsSubclass(b, other.Class),
        (ClassType x, ClassType y) => types.IsInterface(x) || types.IsInterface(y) || types.IsSubclass(x, y.Class)
            || types.IsSubclass(y, x.Class) || types.IsIncomplete(x) || types.IsIncomplete(y),
        _ => true,
    };

    /// <summary>Null when two of the proper types are unrelated classes, so that no class could be below both.</summary>
    public static JavaType? Glb(this TypeContext types, ReadOnlySpan<JavaType> bounds)
    {
        if (bounds.Length == 1)
            return bounds[0];
        var parts = new List<JavaType>();
        foreach (JavaType bound in bounds)
        {
            if (bound.Kind == TypeKind.Error)
                return bound;
            foreach (JavaType part in bound is IntersectionType intersection ? intersection.Parts : [bound])
                types.AddPart(parts, part);
        }
        return parts is [var only] ? only : types.Intersect(parts);
    }

    private static JavaType? Intersect(this TypeContext types, List<JavaType> parts)
    {
        List<JavaType> classes = parts.FindAll(part => !types.IsInterface(part));
        if (classes is [ArrayType])
            return null;
        if (classes.Count <= 1)
            return types.Store.Intersection([.. classes, .. parts.Except(classes)]);
        // What is below a captured variable's lower bound is below the variable; javac settles for that.
        JavaType[] lowered = [.. parts.Select(part => part is CapturedVariable { Bounds.Lower: { } lower } ? lower : part)];
        return lowered.AsSpan().SequenceEqual([.. parts]) ? null : types.Glb(lowered);
    }

    private static void AddPart(this TypeContext types, List<JavaType> parts, JavaType part)
    {
        if (types.MakeRoom(parts, part, static (types, a, b) => types.Subtyping.IsSubtypeWithoutCapture(a, b))
            && types.MakeRoom(parts, part, Supersedes))
        {
            parts.Add(part);
        }
    }

    // A type has one parameterization of each class, so of two that are not comparable javac keeps the subclass's, or the first.
    private static bool Supersedes(this TypeContext types, JavaType part, JavaType other) =>
        part is ClassType or TypeVariable && other is ClassType super && types.IsSubclass(part, super.Class)
        && (part.Is(super.Class) || !types.IsInterface(super) || !types.Rules.KeepsInheritedInterfaces);
}
