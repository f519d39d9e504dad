namespace Tame.Frontend;

/// <summary>The sorts of class and interface.</summary>
public enum JavaClassKind
{
    /// <summary>A class that is neither an enum nor a record.</summary>
    Class = ClassKind.Class,

    /// <summary>An enum class.</summary>
    Enum = ClassKind.Enum,

    /// <summary>A record class.</summary>
    Record = ClassKind.Record,

    /// <summary>An interface that is not an annotation interface.</summary>
    Interface = ClassKind.Interface,

    /// <summary>An annotation interface.</summary>
    Annotation = ClassKind.Annotation,
}

/// <summary>The declaration of a class or interface in one snapshot. Immutable.</summary>
public sealed class JavaClass
{
    internal JavaClass(ClassOutline outline, TypeRef type, TypeRef[] supertypes, JavaMember[] members)
    {
        Name = outline.Symbol.BinaryName.Text;
        Kind = (JavaClassKind)outline.Kind;
        Modifiers = Queries.Exports.ToPublic(outline.Modifiers);
        Type = type;
        DirectSupertypes = supertypes.AsReadOnly();
        Members = members.AsReadOnly();
    }

    /// <summary>The binary name, such as <c>java.util.Map$Entry</c>.</summary>
    public string Name { get; }

    /// <summary>Whether it is a class, an interface or a special sort of either.</summary>
    public JavaClassKind Kind { get; }

    /// <summary>Those written and those implied.</summary>
    public JavaModifiers Modifiers { get; }

    /// <summary>The type of <c>this</c>: its <see cref="TypeRef.Parts"/> are the class's type parameters.</summary>
    public TypeRef Type { get; }

    /// <summary>The superclass, which for an interface is <c>Object</c>, then the superinterfaces.</summary>
    public IReadOnlyList<TypeRef> DirectSupertypes { get; }

    /// <summary>What the class itself declares, implicitly too: the fields, then the methods and constructors.</summary>
    public IReadOnlyList<JavaMember> Members { get; }

    /// <inheritdoc cref="Name"/>
    public override string ToString() => Name;
}
