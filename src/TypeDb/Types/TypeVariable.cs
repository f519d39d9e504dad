using System.Runtime.CompilerServices;

namespace Tame.TypeDb.Types;

/// <summary>Declared variance (VarJ section 2; Tate 10.1). Java's type parameters are all invariant.</summary>
internal enum Variance : byte
{
    Invariant,
    Covariant,
    Contravariant,
    Bivariant,
}

/// <summary>A variable's bounds. Several upper bounds are one intersection; <paramref name="Lower"/> is null when there is none.</summary>
internal readonly record struct Bounds(JavaType Upper, JavaType? Lower = null)
{
    public static Bounds None => new(ClassType.Object);
}

/// <summary>A type variable, equal only to itself. Ask the class lookup for its bounds.</summary>
internal abstract class TypeVariable(Name name, TypeTraits traits, ulong hash)
    : JavaType(TypeKind.Variable, traits | TypeTraits.Variable, hash)
{
    public Name Name { get; } = name;
}

/// <summary>A class's type parameter. It holds no bounds, so editing a bound changes no handle.</summary>
internal sealed class ClassVariable : TypeVariable
{
    internal ClassVariable(ClassSymbol owner, int index, Name name)
        : base(name, owner.IsLocal ? TypeTraits.Local : TypeTraits.None, HashOf(owner, index, name))
    {
        Owner = owner;
        Index = index;
    }

    public ClassSymbol Owner { get; }

    public int Index { get; }

    internal static ulong HashOf(ClassSymbol owner, int index, Name name) =>
        StableHash.Mix(owner.BinaryName.Hash + (ulong)index, name.Hash);
}

/// <summary>A variable that carries its own bounds: a method's type parameter, or one made during a check.</summary>
internal class LocalTypeVariable(Name name, int index, TypeTraits traits = TypeTraits.None)
    : TypeVariable(name, traits | TypeTraits.Local, StableHash.Mix(name.Hash, (ulong)index))
{
    private Bounds bounds;

    /// <summary>Assigned after construction, or computed on first use, because bounds may mention the variable.</summary>
    public Bounds Bounds
    {
        get
        {
            if (bounds.Upper is null)
            {
                // A computation that meets this variable again sees it unbounded.
                bounds = Bounds.None;
                bounds = ComputeBounds();
            }
            return bounds;
        }
        set => bounds = value;
    }

    // All captures of one wildcard have one stable hash, and would crowd a set.
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    protected virtual Bounds ComputeBounds() => Bounds.None;
}

/// <summary>A fresh variable standing for a wildcard (JLS 5.1.10), or, if it has a name, for an inferred type argument.</summary>
internal class CapturedVariable(WildcardType wildcard, Name? name = null)
    : LocalTypeVariable(name ?? KnownNames.Empty, (int)wildcard.Hash, TypeTraits.Captured)
{
    public WildcardType Wildcard { get; } = wildcard;

    public bool IsInferred => !Name.IsEmpty;

    /// <summary>The type that opening gave along with this variable, if that is how it was made.</summary>
    public JavaType? Owner { get; set; }

    /// <summary>The written existential that it is a variable of, if any.</summary>
    public virtual QuantifiedType? Existential => null;
}
