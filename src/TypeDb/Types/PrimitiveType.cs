namespace Tame.TypeDb.Types;

/// <summary>The numeric kinds come in widening order.</summary>
internal enum PrimitiveKind : byte
{
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
    Boolean,
    Void,
}

/// <summary>A primitive type (JLS 4.2), or <c>void</c>.</summary>
internal sealed class PrimitiveType : JavaType
{
    public static readonly PrimitiveType Byte = new(PrimitiveKind.Byte, "byte", KnownClasses.Byte);
    public static readonly PrimitiveType Short = new(PrimitiveKind.Short, "short", KnownClasses.Short);
    public static readonly PrimitiveType Char = new(PrimitiveKind.Char, "char", KnownClasses.Character);
    public static readonly PrimitiveType Int = new(PrimitiveKind.Int, "int", KnownClasses.Integer);
    public static readonly PrimitiveType Long = new(PrimitiveKind.Long, "long", KnownClasses.Long);
    public static readonly PrimitiveType Float = new(PrimitiveKind.Float, "float", KnownClasses.Float);
    public static readonly PrimitiveType Double = new(PrimitiveKind.Double, "double", KnownClasses.Double);
    public static readonly PrimitiveType Boolean = new(PrimitiveKind.Boolean, "boolean", KnownClasses.Boolean);
    public static readonly PrimitiveType Void = new(PrimitiveKind.Void, "void", KnownClasses.Void);

    private static readonly PrimitiveType[] ByKind = [Byte, Short, Char, Int, Long, Float, Double, Boolean, Void];

    private PrimitiveType(PrimitiveKind primitive, string keyword, ClassSymbol box)
        : base(TypeKind.Primitive, TypeTraits.None, StableHash.Mix((ulong)TypeKind.Primitive, (ulong)primitive))
    {
        Primitive = primitive;
        Keyword = keyword;
        Box = box;
    }

    public PrimitiveKind Primitive { get; }

    public string Keyword { get; }

    public ClassSymbol Box { get; }

    public bool IsNumeric => Primitive <= PrimitiveKind.Double;

    public bool IsIntegral => Primitive <= PrimitiveKind.Long;

    public static PrimitiveType Of(PrimitiveKind kind) => ByKind[(int)kind];

    /// <summary>JLS 5.1.8: the type that a box class unboxes to.</summary>
    public static PrimitiveType? Unboxing(ClassSymbol box)
    {
        if (box.Id > KnownClasses.Double.Id)
            return null;
        foreach (PrimitiveType type in ByKind.AsSpan(0, (int)PrimitiveKind.Void))
        {
            if (type.Box == box)
                return type;
        }
        return null;
    }

    /// <summary>JLS 4.10.1.</summary>
    public bool IsSubtypeOf(PrimitiveType other) =>
        this == other
        || (other.IsNumeric && Primitive < other.Primitive && other.Primitive != PrimitiveKind.Char);
}
