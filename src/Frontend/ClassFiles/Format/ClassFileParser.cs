namespace Tame.Frontend.ClassFiles;

/// <summary>Makes one pass over a class file, interning nothing, and finds all the damage that a later stage could meet.</summary>
internal ref struct ClassFileParser
{
    // Members can share one constant, so a small file could otherwise ask for gigabytes of parsing.
    private const int MaxReferencedBytes = 1 << 24;

    private readonly ConstantPool pool;
    private int referencedBytes;

    private ClassFileParser(ConstantPool pool) => this.pool = pool;

    private enum MemberKind
    {
        Field,
        Method,
        RecordComponent,
    }

    /// <exception cref="InvalidDataException">The file is damaged. The message completes "cannot read X: ".</exception>
    public static ClassFile Parse(ReadOnlySpan<byte> bytes)
    {
        var reader = new ByteReader(bytes);
        return new ClassFileParser(new ConstantPool(ref reader)).ReadClass(ref reader);
    }

    private ClassFile ReadClass(ref ByteReader reader)
    {
        var file = new ClassFile(pool)
        {
            Flags = (AccessFlags)reader.U2(),
            This = ClassIndex(reader.U2()),
            Superclass = OptionalClassIndex(reader.U2()),
            Interfaces = ReadClassIndexes(ref reader),
            Fields = ReadMembers(ref reader, MemberKind.Field),
            Methods = ReadMembers(ref reader, MemberKind.Method),
        };
        for (int count = reader.U2(); count > 0; count--)
            ReadClassAttribute(file, pool.Utf8(reader.U2()), new ByteReader(reader.Take(reader.U4())));
        return file;
    }

    private void ReadClassAttribute(ClassFile file, ReadOnlySpan<byte> name, ByteReader body)
    {
        if (name.SequenceEqual("Signature"u8))
            SignatureValidator.CheckClass(Referenced(file.Signature = body.U2()));
        else if (name.SequenceEqual("InnerClasses"u8))
            file.InnerClasses = ReadInnerClasses(ref body);
        else if (name.SequenceEqual("Record"u8))
            file.RecordComponents = ReadMembers(ref body, MemberKind.RecordComponent);
        else if (name.SequenceEqual("PermittedSubclasses"u8))
            file.PermittedSubclasses = ReadClassIndexes(ref body);
        else if (name.SequenceEqual("Synthetic"u8))
            file.Flags |= AccessFlags.Synthetic;
        else if (name.SequenceEqual("Module"u8))
            file.Module = body.Rest.ToArray();
        else if (name.SequenceEqual("ModuleResolution"u8))
            file.ModuleResolution = body.U2();
        else if (HoldsAnnotations(name))
            (file.Modifiers, file.MetaAnnotations) = AnnotationReader.Read(pool, body, file.Modifiers, file.MetaAnnotations);
    }

    private MemberInfo[] ReadMembers(ref ByteReader reader, MemberKind kind)
    {
        var members = new MemberInfo[reader.U2()];
        int kept = 0;
        for (int i = 0; i < members.Length; i++)
        {
            var member = new MemberInfo(kind == MemberKind.RecordComponent ? default : (AccessFlags)reader.U2(), reader.U2(), reader.U2());
            for (int count = reader.U2(); count > 0; count--)
                ReadMemberAttribute(ref member, pool.Utf8(reader.U2()), new ByteReader(reader.Take(reader.U4())));
            AccessFlags hidden = kind == MemberKind.Method ? AccessFlags.Synthetic | AccessFlags.VolatileOrBridge : AccessFlags.Synthetic;
            if ((member.Flags & hidden) != 0 || Referenced(member.Name).SequenceEqual("<clinit>"u8))
                continue;
            CheckTypes(member, kind);
            members[kept++] = member;
        }
        Array.Resize(ref members, kept);
        return members;
    }

    private void CheckTypes(in MemberInfo member, MemberKind kind)
    {
        if (kind != MemberKind.Method)
        {
            SignatureValidator.CheckField(Referenced(member.SignatureOrDescriptor));
            return;
        }
        SignatureValidator.CheckMethod(Referenced(member.Descriptor));
        if (member.Signature != 0)
            SignatureValidator.CheckMethod(Referenced(member.Signature));
    }

    private void ReadMemberAttribute(ref MemberInfo member, ReadOnlySpan<byte> name, ByteReader body)
    {
        if (name.SequenceEqual("Signature"u8))
            member.Signature = body.U2();
        else if (name.SequenceEqual("Exceptions"u8))
            member.Exceptions = ReadClassIndexes(ref body);
        else if (name.SequenceEqual("ConstantValue"u8))
            member.Constant = ReadConstant(body.U2(), pool.Utf8(member.Descriptor));
        else if (name.SequenceEqual("AnnotationDefault"u8))
            member.Modifiers |= Modifiers.HasDefaultValue;
        else if (name.SequenceEqual("Synthetic"u8))
            member.Flags |= AccessFlags.Synthetic;
        else if (HoldsAnnotations(name))
            member.Modifiers = AnnotationReader.Read(pool, body, member.Modifiers, default).Modifiers;
    }

    private object? ReadConstant(int index, ReadOnlySpan<byte> descriptor)
    {
        object? value = descriptor.IsEmpty ? null : pool.Value(index, descriptor);
        Spend((value as string)?.Length ?? 0);
        return value;
    }

    private InnerClassInfo[] ReadInnerClasses(ref ByteReader reader)
    {
        var classes = new InnerClassInfo[reader.U2()];
        foreach (ref InnerClassInfo inner in classes.AsSpan())
        {
            inner = new InnerClassInfo(ClassIndex(reader.U2()), OptionalClassIndex(reader.U2()), reader.U2(), (AccessFlags)reader.U2());
            if (inner.SimpleName != 0)
                Referenced(inner.SimpleName);
        }
        return classes;
    }

    private ushort[] ReadClassIndexes(ref ByteReader reader)
    {
        var indexes = new ushort[reader.U2()];
        foreach (ref ushort index in indexes.AsSpan())
            index = ClassIndex(reader.U2());
        return indexes;
    }

    private ushort OptionalClassIndex(ushort index) => index == 0 ? index : ClassIndex(index);

    private ushort ClassIndex(ushort index)
    {
        ReadOnlySpan<byte> name = pool.ClassName(index);
        Spend(name.Length);
        return name is [] or [(byte)'[', ..] ? throw new InvalidDataException($"constant #{index} should name a class") : index;
    }

    private ReadOnlySpan<byte> Referenced(int index)
    {
        ReadOnlySpan<byte> text = pool.Utf8(index);
        Spend(text.Length);
        return text;
    }

    private void Spend(int bytes)
    {
        referencedBytes += bytes;
        if (referencedBytes > MaxReferencedBytes)
            throw new InvalidDataException($"its names, signatures and constants come to more than {MaxReferencedBytes >> 20} MB");
    }

    private static bool HoldsAnnotations(ReadOnlySpan<byte> attribute) =>
        attribute.SequenceEqual("RuntimeVisibleAnnotations"u8) || attribute.SequenceEqual("RuntimeInvisibleAnnotations"u8);
}
