namespace Tame.Frontend.ClassFiles;

/// <summary>JVMS 4.1, 4.5, 4.6 and 4.7.6. Some bits mean one thing on a field and another on a method.</summary>
[Flags]
internal enum AccessFlags : ushort
{
    None = 0,
    Public = 0x0001,
    Private = 0x0002,
    Protected = 0x0004,
    Static = 0x0008,
    Final = 0x0010,
    Synchronized = 0x0020,
    VolatileOrBridge = 0x0040,
    TransientOrVarargs = 0x0080,
    Native = 0x0100,
    Interface = 0x0200,
    Abstract = 0x0400,
    Strict = 0x0800,
    Synthetic = 0x1000,
    Annotation = 0x2000,
    Enum = 0x4000,
    Module = 0x8000,
}

/// <summary>A field, method or record component. Its numbers are indexes into the pool, and zero where there is none.</summary>
internal record struct MemberInfo(AccessFlags Flags, ushort Name, ushort Descriptor)
{
    public ushort Signature { get; set; }

    public ushort[]? Exceptions { get; set; }

    public object? Constant { get; set; }

    /// <summary>What its attributes and annotations add to its flags.</summary>
    public Modifiers Modifiers { get; set; }

    public readonly ushort SignatureOrDescriptor => Signature != 0 ? Signature : Descriptor;
}

/// <summary>JVMS 4.7.6. A local or anonymous class has no <paramref name="Outer"/>.</summary>
internal readonly record struct InnerClassInfo(ushort Inner, ushort Outer, ushort SimpleName, AccessFlags Flags);

/// <summary>
/// What a compiler needs of a class file (JVMS 4.1), as indexes into its pool. <see cref="ClassFileParser"/> has checked
/// every index and signature, so turning them into names and types later cannot fail.
/// </summary>
internal sealed class ClassFile(ConstantPool pool)
{
    public ConstantPool Pool => pool;

    public AccessFlags Flags { get; set; }

    /// <summary>What its attributes and annotations add to its flags.</summary>
    public Modifiers Modifiers { get; set; }

    public ushort This { get; set; }

    public ushort Superclass { get; set; }

    public ushort[] Interfaces { get; set; } = [];

    public ushort Signature { get; set; }

    /// <summary>Without synthetic ones.</summary>
    public MemberInfo[] Fields { get; set; } = [];

    /// <summary>Without synthetic ones, bridges and the class initializer.</summary>
    public MemberInfo[] Methods { get; set; } = [];

    /// <summary>Null unless the class is a record.</summary>
    public MemberInfo[]? RecordComponents { get; set; }

    public InnerClassInfo[] InnerClasses { get; set; } = [];

    public ushort[] PermittedSubclasses { get; set; } = [];

    public MetaAnnotations MetaAnnotations { get; set; }

    /// <summary>The body of the <c>Module</c> attribute, unchecked.</summary>
    public byte[]? Module { get; set; }

    /// <summary>The flags of the JDK's <c>ModuleResolution</c> attribute.</summary>
    public int ModuleResolution { get; set; }
}
