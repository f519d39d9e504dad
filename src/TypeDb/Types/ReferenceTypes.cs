namespace Tame.TypeDb.Types;

/// <summary>A class or interface type (JLS 4.3): non-generic, raw or parameterized.</summary>
internal sealed class ClassType : JavaType
{
    internal ClassType(ClassSymbol symbol, JavaType[] arguments, ClassType? outer)
        : base(TypeKind.Class, TraitsOf(symbol, arguments, outer), HashOf(symbol, arguments, outer))
    {
        Class = symbol;
        Arguments = arguments;
        Outer = outer;
        Size = SizeAbove(arguments, outer);
        HasWildcardArguments = outer is { HasWildcardArguments: true }
            || (Has(TypeTraits.Wildcard)
                && Array.Exists(arguments, argument => argument.Kind is TypeKind.Wildcard or TypeKind.WildcardReference));
    }

    public static ClassType Object => KnownClasses.Object.RawType;

    public static ClassType String => KnownClasses.String.RawType;

    public ClassSymbol Class { get; }

    public JavaType[] Arguments { get; }

    /// <summary>The enclosing instance's type, present only when that type is parameterized.</summary>
    public ClassType? Outer { get; }

    public bool IsParameterized => Arguments.Length != 0 || Outer is not null;

    /// <summary>Whether capture conversion (JLS 5.1.10) would change this type.</summary>
    public bool HasWildcardArguments { get; }

    internal static TypeTraits TraitsOf(ClassSymbol symbol, JavaType[] arguments, ClassType? outer) =>
        TraitsOf(arguments) | (outer?.Traits ?? TypeTraits.None) | (symbol.IsLocal ? TypeTraits.Local : TypeTraits.None);

    internal static ulong HashOf(ClassSymbol symbol, JavaType[] arguments, ClassType? outer) =>
        HashOf(symbol.BinaryName.Hash + (outer?.Hash ?? 0), arguments);
}

internal sealed class ArrayType : JavaType
{
    internal ArrayType(JavaType element)
        : base(TypeKind.Array, element.Traits, HashOf(element)) => (Element, Size) = (element, SizeAbove([element]));

    public JavaType Element { get; }

    internal static ulong HashOf(JavaType element) => StableHash.Mix((ulong)TypeKind.Array, element.Hash);
}

/// <summary>A wildcard argument (JLS 4.5.1) with the bounds as written. Both are present only in a dialect (Smith 3.3).</summary>
internal sealed class WildcardType : JavaType
{
    public static readonly WildcardType Unbounded = new(null, null);

    // Kept, because unrolling shares wildcards, and a walk would visit each exponentially often.
    private readonly int reach;

    internal WildcardType(JavaType? upper, JavaType? lower)
        : base(
            TypeKind.Wildcard, TypeTraits.Wildcard | (upper?.Traits ?? TypeTraits.None) | (lower?.Traits ?? TypeTraits.None),
            HashOf(upper, lower))
    {
        Upper = upper;
        Lower = lower;
        Size = SizeAbove([upper, lower]);
        reach = Math.Max(0, Reach(upper) - 1);
    }

    public JavaType? Upper { get; }

    public JavaType? Lower { get; }

    /// <summary><c>?</c>, or <c>? extends Object</c>, which means the same.</summary>
    public bool IsUnbounded => Lower is null && (Upper is null || Upper == ClassType.Object);

    /// <summary>How many wildcards must enclose the type for all of its references to mean something (Smith 5.1.2).</summary>
    public static int Reach(JavaType? type) => type is null || !type.Has(TypeTraits.Index) ? 0 : type switch
    {
        WildcardReference reference => reference.Depth + 1,
        WildcardType wildcard => wildcard.reach,
        ClassType generic => generic.Arguments.Append(generic.Outer).Max(Reach),
        ArrayType array => Reach(array.Element),
        CompoundType compound => compound.Parts.Max(Reach),
        _ => 0,
    };

    internal static ulong HashOf(JavaType? upper, JavaType? lower) =>
        StableHash.Mix(StableHash.Mix((ulong)TypeKind.Wildcard, upper?.Hash ?? 0), lower?.Hash ?? 0);
}

/// <summary>An intersection or a union of two or more parts, in the order given.</summary>
internal abstract class CompoundType : JavaType
{
    protected CompoundType(TypeKind kind, JavaType[] parts)
        : base(kind, TraitsOf(parts), HashOf((ulong)kind, parts)) => (Parts, Size) = (parts, SizeAbove(parts));

    public JavaType[] Parts { get; }
}

/// <summary>JLS 4.9. The first part decides the erasure.</summary>
internal sealed class IntersectionType : CompoundType
{
    internal IntersectionType(JavaType[] parts)
        : base(TypeKind.Intersection, parts)
    {
    }
}

/// <summary>Smith 4.1. A multi-catch parameter does not have this type: it has the lub of its alternatives (JLS 14.20).</summary>
internal sealed class UnionType : CompoundType
{
    internal UnionType(JavaType[] parts)
        : base(TypeKind.Union, parts)
    {
    }
}

/// <summary>The type of <c>null</c>, below every reference type.</summary>
internal sealed class NullType() : JavaType(TypeKind.Null, TypeTraits.None, (ulong)TypeKind.Null)
{
    public static readonly NullType Instance = new();
}

/// <summary>The type of something whose error has been reported. It is related to every type, so that errors do not cascade.</summary>
internal sealed class ErrorType() : JavaType(TypeKind.Error, TypeTraits.Error, (ulong)TypeKind.Error)
{
    public static readonly ErrorType Instance = new();
}
