namespace Tame.Frontend.ClassFiles;

/// <summary>Recovers from a class file the outline and member classes that its source declared.</summary>
internal readonly struct ClassFileOutliner(ClassFile file, TypeStore store)
{
    private ConstantPool Pool => file.Pool;

    /// <summary>Null for what source code cannot name: a module, or a synthetic, local or anonymous class or a member of one.</summary>
    /// <exception cref="InvalidDataException">The file is not that of <paramref name="symbol"/>.</exception>
    public ClassOutline? Outline(ClassSymbol symbol, Name? module)
    {
        ReadOnlySpan<byte> name = Pool.ClassName(file.This);
        if (store.Names.InternDotted(name) is var declared && declared != symbol.BinaryName)
            throw new InvalidDataException($"it declares the class {declared}, not {symbol}");
        InnerClassInfo? member = EntryOf(name) is { } entry && IsMember(entry) ? entry : null;
        AccessFlags flags = member?.Flags ?? (file.Flags & ~(AccessFlags.Private | AccessFlags.Protected | AccessFlags.Static));
        if (((flags | file.Flags) & (AccessFlags.Synthetic | AccessFlags.Module)) != 0 || IsInsideBlock(name))
            return null;
        if (file.Superclass == 0 && symbol != KnownClasses.Object)
            throw new InvalidDataException("it has no superclass");

        ReadOnlySpan<byte> simpleName = member is null ? name[(name.LastIndexOf((byte)'/') + 1)..] : Pool.Utf8(member.Value.SimpleName);
        ClassKind kind = KindOf(flags);
        Modifiers modifiers = ClassFileModifiers.OfClass(flags, kind, isMember: member is not null) | file.Modifiers;
        return new ClassOutline
        {
            Symbol = symbol,
            SimpleName = store.Names.InternModified(simpleName),
            Kind = kind,
            Modifiers = file.PermittedSubclasses.Length == 0 ? modifiers : modifiers | Modifiers.Sealed,
            Nesting = member is null ? Nesting.TopLevel : Nesting.Member,
            Enclosing = member is null ? null : store.InternalClass(Pool.ClassName(member.Value.Outer)),
            HasEnclosingInstance = member is not null && !modifiers.Has(Modifiers.Static),
            Module = module,
            TypeParameters = TypeParameters(symbol),
        };
    }

    public MemberClass[] MemberClasses()
    {
        ReadOnlySpan<byte> name = Pool.ClassName(file.This);
        List<MemberClass> members = [];
        foreach (InnerClassInfo entry in file.InnerClasses)
        {
            if ((entry.Flags & AccessFlags.Synthetic) != 0 || !IsMember(entry) || !Pool.ClassName(entry.Outer).SequenceEqual(name))
                continue;
            Name simpleName = store.Names.InternModified(Pool.Utf8(entry.SimpleName));
            members.Add(new MemberClass(simpleName, store.InternalClass(Pool.ClassName(entry.Inner))));
        }
        return [.. members];
    }

    private ClassKind KindOf(AccessFlags flags)
    {
        if ((flags & AccessFlags.Interface) != 0)
            return (flags & AccessFlags.Annotation) != 0 ? ClassKind.Annotation : ClassKind.Interface;
        if ((flags & AccessFlags.Enum) != 0)
            return ClassKind.Enum;
        return file.RecordComponents is null ? ClassKind.Class : ClassKind.Record;
    }

    private ClassVariable[] TypeParameters(ClassSymbol symbol)
    {
        if (file.Signature == 0)
            return [];
        List<Name> names = new SignatureReader(store, Pool.Utf8(file.Signature), []).TypeParameterNames();
        var variables = new ClassVariable[names.Count];
        for (int i = 0; i < variables.Length; i++)
            variables[i] = store.Variable(symbol, i, names[i]);
        return variables;
    }

    private bool IsInsideBlock(ReadOnlySpan<byte> name)
    {
        for (int depth = 0; EntryOf(name) is { } entry; depth++)
        {
            if (depth > SignatureValidator.Limit)
                throw new InvalidDataException($"it is nested more than {SignatureValidator.Limit} deep");
            if (!IsMember(entry))
                return entry.Outer == 0 || entry.SimpleName == 0;
            name = Pool.ClassName(entry.Outer);
        }
        return false;
    }

    private InnerClassInfo? EntryOf(ReadOnlySpan<byte> name)
    {
        foreach (InnerClassInfo entry in file.InnerClasses)
        {
            if (Pool.ClassName(entry.Inner).SequenceEqual(name))
                return entry;
        }
        return null;
    }

    /// <summary>
    /// JLS 13.1 names a member <c>Outer$Simple</c>. An obfuscated class that breaks the rule counts as top level,
    /// so an enclosing class always has a shorter name, and nesting has no cycles.
    /// </summary>
    private bool IsMember(InnerClassInfo entry)
    {
        if (entry.Outer == 0 || entry.SimpleName == 0)
            return false;
        ReadOnlySpan<byte> inner = Pool.ClassName(entry.Inner), outer = Pool.ClassName(entry.Outer);
        return inner.StartsWith(outer)
            && inner[outer.Length..] is [(byte)'$', .. var simple]
            && simple.SequenceEqual(Pool.Utf8(entry.SimpleName));
    }
}
