namespace Tame.TypeDb.Types;

internal enum TypeKind : byte
{
    Class,
    Primitive,
    Array,
    Variable,
    Inference,
    Wildcard,
    Null,
    Error,
    Intersection,
    Union,
    Quantified,
    BoundVariable,
    WildcardReference,
}

/// <summary>What a type contains at any depth, so that most walks stop at the root.</summary>
[Flags]
internal enum TypeTraits : byte
{
    None = 0,

    /// <summary>Something that belongs to one check or one method. Such a type is neither interned nor stored.</summary>
    Local = 1,

    /// <summary>A <see cref="TypeVariable"/> of any sort.</summary>
    Variable = 2,
    InferenceVariable = 4,

    /// <summary>A variable made by capture or by a lazy join, which no program can write.</summary>
    Captured = 8,
    Error = 16,
    Wildcard = 32,

    /// <summary>A de Bruijn index: a <see cref="Types.BoundVariable"/> or a <see cref="WildcardReference"/>.</summary>
    Index = 64,
}

/// <summary>
/// An immutable type. The reference is the handle: shared types of equal structure are one object, so only
/// <see cref="TypeTraits.Local"/> types ever need a structural comparison.
/// </summary>
internal abstract class JavaType(TypeKind kind, TypeTraits traits, ulong hash)
{
    public TypeKind Kind { get; } = kind;

    public TypeTraits Traits { get; } = traits;

    /// <summary>Depends on the structure and the names in it alone, so it can serve as a stored fingerprint.</summary>
    public ulong Hash { get; } = hash;

    /// <summary>The number of parts when written out, up to the most that fits. With shared parts, it can double at every level.</summary>
    public ushort Size { get; protected init; } = 1;

    public bool IsShared => (Traits & TypeTraits.Local) == 0;

    /// <summary>JLS 18.1.1: mentions no inference variable.</summary>
    public bool IsProper => (Traits & TypeTraits.InferenceVariable) == 0;

    public bool IsErroneous => (Traits & TypeTraits.Error) != 0;

    /// <summary>True of <c>void</c> too.</summary>
    public bool IsPrimitive => Kind == TypeKind.Primitive;

    public bool IsVoid => this == PrimitiveType.Void;

    public bool Has(TypeTraits any) => (Traits & any) != 0;

    public bool Is(ClassSymbol symbol) => this is ClassType type && type.Class == symbol;

    public override int GetHashCode() => (int)Hash;

    public override string ToString() => TypePrinter.Simple.Print(this);

    internal static TypeTraits TraitsOf(ReadOnlySpan<JavaType> types)
    {
        TypeTraits traits = TypeTraits.None;
        foreach (JavaType type in types)
            traits |= type.Traits;
        return traits;
    }

    protected static ushort SizeAbove(ReadOnlySpan<JavaType?> parts, JavaType? another = null)
    {
        long size = 1 + (another?.Size ?? 0);
        foreach (JavaType? part in parts)
            size += part?.Size ?? 0;
        return ushort.CreateSaturating(size);
    }

    internal static ulong HashOf(ulong seed, ReadOnlySpan<JavaType> types)
    {
        foreach (JavaType type in types)
            seed = StableHash.Mix(seed, type.Hash);
        return seed;
    }
}
