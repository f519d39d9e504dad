using Tame.Frontend.Queries;

namespace Tame.Frontend;

/// <summary>The sorts of type.</summary>
public enum TypeRefKind
{
    /// <summary>A class or interface type: non-generic, raw or parameterized.</summary>
    Class,

    /// <summary>A primitive type, or <c>void</c>.</summary>
    Primitive,

    /// <summary>An array type. Its one part is the element type.</summary>
    Array,

    /// <summary>A type variable, declared or captured. <see cref="TypeSystem.GetBounds"/> gives its bounds.</summary>
    Variable,

    /// <summary>A wildcard, which is only ever a type argument. <see cref="TypeSystem.GetBounds"/> gives its bounds.</summary>
    Wildcard,

    /// <summary>The type of <c>null</c>.</summary>
    Null,

    /// <summary><c>A &amp; B</c>.</summary>
    Intersection,

    /// <summary><c>A | B</c>.</summary>
    Union,

    /// <summary>A dialect's <c>exists</c> or <c>forall</c> type. <see cref="TypeSystem.Capture"/> opens an existential.</summary>
    Quantified,

    /// <summary>The type of something that has an error.</summary>
    Error,
}

/// <summary>
/// A type. Immutable, equal by structure, and valid in every snapshot of the workspace that made it, because it refers to classes by name.
/// </summary>
public sealed class TypeRef : IEquatable<TypeRef>
{
    internal TypeRef(JavaType type, TypeStore store)
    {
        Type = type;
        Store = store;
    }

    /// <summary>What sort of type it is.</summary>
    public TypeRefKind Kind => Type.Kind switch
    {
        TypeKind.Class => TypeRefKind.Class,
        TypeKind.Primitive => TypeRefKind.Primitive,
        TypeKind.Array => TypeRefKind.Array,
        TypeKind.Variable or TypeKind.Inference or TypeKind.BoundVariable => TypeRefKind.Variable,
        TypeKind.Wildcard or TypeKind.WildcardReference => TypeRefKind.Wildcard,
        TypeKind.Null => TypeRefKind.Null,
        TypeKind.Intersection => TypeRefKind.Intersection,
        TypeKind.Union => TypeRefKind.Union,
        TypeKind.Quantified => TypeRefKind.Quantified,
        _ => TypeRefKind.Error,
    };

    /// <summary>The binary name of a class type's class, such as <c>java.util.Map$Entry</c>; null for any other kind.</summary>
    public string? ClassName => (Type as ClassType)?.Class.BinaryName.Text;

    /// <summary>A class type's arguments, an array's element type, or the members of an intersection or union; otherwise empty.</summary>
    public IReadOnlyList<TypeRef> Parts => Type switch
    {
        ClassType type => Wrap(type.Arguments, Store),
        ArrayType array => [new(array.Element, Store)],
        CompoundType compound => Wrap(compound.Parts, Store),
        _ => [],
    };

    /// <summary>The type of an inner class's enclosing instance if that is parameterized, as in <c>Outer&lt;String&gt;.Inner</c>.</summary>
    public TypeRef? Outer => Type is ClassType { Outer: { } outer } ? new(outer, Store) : null;

    internal JavaType Type { get; }

    internal TypeStore Store { get; }

    /// <summary>Whether the two have the same structure. <see cref="TypeSystem.AreEquivalent"/> may hold of more pairs.</summary>
    public bool Equals(TypeRef? other) => other is not null && Store == other.Store && TypeEquality.Identical(Type, other.Type);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as TypeRef);

    /// <inheritdoc/>
    public override int GetHashCode() => Type.GetHashCode();

    /// <summary>Source syntax with qualified names: <c>java.util.List&lt;java.lang.String&gt;</c>.</summary>
    public override string ToString() => TypeText.Qualified(Type);

    /// <summary>Source syntax without packages, for messages: <c>List&lt;String&gt;</c>.</summary>
    public string ToShortString() => TypePrinter.Simple.Print(Type);

    internal static TypeRef[] Wrap(JavaType[] types, TypeStore store) => Array.ConvertAll(types, type => new TypeRef(type, store));
}
