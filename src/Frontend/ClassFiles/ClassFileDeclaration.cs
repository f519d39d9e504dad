namespace Tame.Frontend.ClassFiles;

/// <summary>
/// A compiled class. Names and types are made stage by stage, on first use. It needs no class table, only its own
/// library for the type parameters of enclosing classes, so it serves any number of snapshots.
/// </summary>
internal sealed class ClassFileDeclaration : ClassDeclaration
{
    private readonly ClassFile file;
    private readonly TypeStore store;
    private readonly IClassSource library;
    private MemberClass[]? memberClasses;
    private ClassSymbol[]? directSupers;
    private ClassVariable[]? scope;
    private ClassHeader? header;
    private ClassMembers? members;
    private ClassSymbol[]? permittedSubclasses;
    private AnnotationTraits? annotationTraits;

    private ClassFileDeclaration(ClassFile file, ClassOutline outline, TypeStore store, IClassSource library)
    {
        this.file = file;
        this.store = store;
        this.library = library;
        Outline = outline;
    }

    public override ClassOutline Outline { get; }

    public override MemberClass[] MemberClasses =>
        memberClasses ?? Publish(ref memberClasses, new ClassFileOutliner(file, store).MemberClasses());

    public override ClassSymbol[] DirectSupers => directSupers ?? Publish(ref directSupers, ReadDirectSupers());

    public override ClassHeader Header => header ?? Publish(ref header, ReadHeader());

    public override ClassMembers Members => members ?? Publish(ref members, ReadMembers());

    // The permitted subclasses of an enum are the anonymous bodies of its constants.
    public override ClassSymbol[] PermittedSubclasses => permittedSubclasses
        ?? Publish(ref permittedSubclasses, Outline.Kind == ClassKind.Enum ? [] : Array.ConvertAll(file.PermittedSubclasses, ClassAt));

    public override AnnotationTraits AnnotationTraits => annotationTraits ?? Publish(ref annotationTraits, ReadAnnotationTraits());

    /// <summary>The type variables that signatures can mention, innermost first.</summary>
    private ClassVariable[] Scope => scope ??= ReadScope();

    /// <summary>Null for a class that source code cannot name.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, or are those of another class.</exception>
    public static ClassFileDeclaration? Read(
        ReadOnlySpan<byte> bytes, ClassSymbol symbol, Name? module, TypeStore store, IClassSource library)
    {
        ClassFile file = ClassFileParser.Parse(bytes);
        return new ClassFileOutliner(file, store).Outline(symbol, module) is { } outline ? new(file, outline, store, library) : null;
    }

    public override object? ConstantOf(FieldSymbol field) => file.Fields[field.Ordinal].Constant;

    private static T Publish<T>(ref T? stage, T value)
        where T : class => Interlocked.CompareExchange(ref stage, value, null) ?? value;

    private ClassVariable[] ReadScope()
    {
        ClassVariable[] variables = Outline.TypeParameters;
        ClassOutline? inner = Outline;
        while (inner is { HasEnclosingInstance: true, Enclosing: { } enclosing })
        {
            inner = library.Find(enclosing)?.Outline;
            variables = [.. variables, .. inner?.TypeParameters ?? []];
        }
        return variables;
    }

    private ClassSymbol[] ReadDirectSupers() =>
        Header.Superclass is { } superclass ? [superclass.Class, .. Header.Interfaces.Select(type => type.Class)] : [];

    private ClassHeader ReadHeader()
    {
        ClassHeader declared = file.Signature != 0
            ? SignatureAt(file.Signature).ReadHeader(Outline.TypeParameters)
            : new ClassHeader
            {
                Superclass = file.Superclass == 0 ? null : ClassAt(file.Superclass).RawType,
                Interfaces = Array.ConvertAll(file.Interfaces, index => ClassAt(index).RawType),
            };
        if (Outline.Symbol == KnownClasses.Object)
            return declared with { Superclass = null, Interfaces = [] };
        return Outline.IsInterface ? declared with { Superclass = ClassType.Object } : declared;
    }

    private ClassMembers ReadMembers() => new(Array.ConvertAll(file.Fields, ReadField), Array.ConvertAll(file.Methods, ReadMethod))
    {
        RecordComponents = Array.ConvertAll(file.RecordComponents ?? [], ReadComponent),
    };

    private RecordComponent ReadComponent(MemberInfo component) => new(NameOf(component), TypeOf(component));

    private FieldSymbol ReadField(MemberInfo field) =>
        new(Outline.Symbol, NameOf(field), ClassFileModifiers.OfField(field.Flags) | field.Modifiers, TypeOf(field));

    private MethodSymbol ReadMethod(MemberInfo method)
    {
        Name name = NameOf(method);
        MethodType type = SignatureAt(method.SignatureOrDescriptor).ReadMethod();
        // JVMS 4.7.9.1: a signature need not list the thrown types unless one is a variable.
        if (type.Throws.Length == 0 && method.Exceptions is { } thrown)
            type = type with { Throws = Array.ConvertAll<ushort, JavaType>(thrown, index => ClassAt(index).RawType) };
        if (name == KnownNames.Constructor)
            type = WithoutImplicitParameters(type, method);
        Modifiers modifiers = ClassFileModifiers.OfMethod(method.Flags, type, Outline.IsInterface) | method.Modifiers;
        return new MethodSymbol(Outline.Symbol, name, IsImplicitInEnum(name, type) ? modifiers | Modifiers.Implicit : modifiers, type);
    }

    /// <summary>JLS 8.9.3.</summary>
    private bool IsImplicitInEnum(Name name, MethodType type) => Outline.Kind == ClassKind.Enum
        && ((name == KnownNames.Values && type.Parameters is [])
            || (name == KnownNames.ValueOf && type.Parameters is [var only] && only == ClassType.String));

    /// <summary>
    /// A descriptor starts with the enclosing instance, or an enum constant's name and ordinal. A signature usually does not.
    /// </summary>
    private MethodType WithoutImplicitParameters(MethodType type, MemberInfo constructor)
    {
        if (!Outline.HasEnclosingInstance && Outline.Kind != ClassKind.Enum)
            return type;
        JavaType[] passed = SignatureAt(constructor.Descriptor).ReadMethod().Parameters;
        int count = passed switch
        {
            [_, ..] when Outline.HasEnclosingInstance => 1,
            [var name, var ordinal, ..] when name == ClassType.String && ordinal == PrimitiveType.Int => 2,
            _ => 0,
        };
        return type.Parameters.Length == passed.Length ? type with { Parameters = type.Parameters[count..] } : type;
    }

    private AnnotationTraits ReadAnnotationTraits()
    {
        MetaAnnotations meta = file.MetaAnnotations;
        ClassSymbol? container = meta.Container == 0 ? null : (SignatureAt(meta.Container).ReadType() as ClassType)?.Class;
        return new AnnotationTraits(meta.Targets, meta.Retention ?? Retention.Class, container, meta.IsDocumented, meta.IsInherited);
    }

    private Name NameOf(MemberInfo member) => store.Names.InternModified(file.Pool.Utf8(member.Name));

    private JavaType TypeOf(MemberInfo variable) => SignatureAt(variable.SignatureOrDescriptor).ReadType();

    private ClassSymbol ClassAt(ushort index) => store.InternalClass(file.Pool.ClassName(index));

    private SignatureReader SignatureAt(ushort index) => new(store, file.Pool.Utf8(index), Scope);
}
