namespace Tame.TypeDb.Types;

/// <summary>Structural equality, which for shared types is the equality of handles. A dialect's equivalence may be coarser.</summary>
internal sealed class TypeEquality : IEqualityComparer<JavaType>
{
    public static readonly TypeEquality Instance = new();

    public static bool Identical(JavaType? a, JavaType? b) =>
        a == b || (a is not null && b is not null && a.Hash == b.Hash && !a.IsShared && SameParts(a, b));

    public static bool Identical(ReadOnlySpan<JavaType> a, ReadOnlySpan<JavaType> b)
    {
        if (a.Length != b.Length)
            return false;
        for (int i = 0; i < a.Length; i++)
        {
            if (!Identical(a[i], b[i]))
                return false;
        }
        return true;
    }

    public static bool Contains(ReadOnlySpan<JavaType> types, JavaType type)
    {
        foreach (JavaType candidate in types)
        {
            if (Identical(candidate, type))
                return true;
        }
        return false;
    }

    /// <summary>Whether two types have the same constructor and identical parts.</summary>
    internal static bool SameParts(JavaType a, JavaType b) => (a, b) switch
    {
        (ClassType x, ClassType y) => x.Class == y.Class && Identical(x.Arguments, y.Arguments) && Identical(x.Outer, y.Outer),
        (ArrayType x, ArrayType y) => Identical(x.Element, y.Element),
        (WildcardType x, WildcardType y) => Identical(x.Upper, y.Upper) && Identical(x.Lower, y.Lower),
        (CompoundType x, CompoundType y) => x.Kind == y.Kind && Identical(x.Parts, y.Parts),
        (QuantifiedType x, QuantifiedType y) =>
            x.Quantifier == y.Quantifier && Identical(x.Body, y.Body) && SameBounds(x.Variables, y.Variables),
        (BoundVariable x, BoundVariable y) => x.Depth == y.Depth && x.Index == y.Index,
        (WildcardReference x, WildcardReference y) => x.Depth == y.Depth,
        (ClassVariable x, ClassVariable y) => x.Owner == y.Owner && x.Index == y.Index && x.Name == y.Name,
        _ => false,
    };

    private static bool SameBounds(Bounds[] a, Bounds[] b) =>
        a.Length == b.Length
            && a.Zip(b).All(pair => Identical(pair.First.Upper, pair.Second.Upper) && Identical(pair.First.Lower, pair.Second.Lower));

    public bool Equals(JavaType? x, JavaType? y) => Identical(x, y);

    public int GetHashCode(JavaType type) => (int)type.Hash;
}
