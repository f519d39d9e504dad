namespace Tame.TypeDb.Types;

/// <summary>Makes every name, class symbol and composite type of one workspace. Thread-safe. It owns the arrays passed to it.</summary>
internal sealed class TypeStore
{
    private readonly InternTable<ClassSymbol> classes = new(1 << 11);
    private readonly InternTable<TopLevelName> topLevelNames = new(1 << 11);
    private readonly InternTable<JavaType> types = new(1 << 11);

    public TypeStore()
    {
        foreach (ClassSymbol known in KnownClasses.All)
            classes.Seed(known, known.BinaryName.Hash);
    }

    public NameTable Names { get; } = new();

    public ClassSymbol Class(Name binaryName) => classes.GetOrAdd(new ClassKey(binaryName, Names));

    public ClassSymbol Class(string binaryName) => Class(Names.Intern(binaryName));

    public ClassSymbol TopLevelClass(Name package, Name simpleName) =>
        topLevelNames.GetOrAdd(new TopLevelKey(package, simpleName, this)).Symbol;

    public ClassSymbol MemberClass(ClassSymbol enclosing, Name simpleName) => Class(Names.Join(enclosing.BinaryName, '$', simpleName));

    /// <summary>A class type. An <paramref name="outer"/> with no arguments says nothing, and is dropped.</summary>
    public ClassType Parameterized(ClassSymbol symbol, JavaType[] arguments, ClassType? outer = null)
    {
        if (outer is { IsParameterized: false })
            outer = null;
        if (arguments.Length == 0 && outer is null)
            return symbol.RawType;
        return (ClassType.TraitsOf(symbol, arguments, outer) & TypeTraits.Local) != 0
            ? new ClassType(symbol, arguments, outer)
            : (ClassType)types.GetOrAdd(new ClassTypeKey(symbol, arguments, outer));
    }

    public ArrayType Array(JavaType element) =>
        element.IsShared ? (ArrayType)types.GetOrAdd(new ArrayKey(element)) : new ArrayType(element);

    public WildcardType Wildcard(JavaType? upper, JavaType? lower) =>
        upper is null && lower is null ? WildcardType.Unbounded : Intern(new WildcardType(upper, lower));

    /// <summary>
    /// The parts, flattened and without repeats; no parts is <c>Object</c>. Subsumed parts stay: dropping them is glb's job.
    /// </summary>
    public JavaType Intersection(ReadOnlySpan<JavaType> parts) => Flatten(parts, TypeKind.Intersection) switch
    {
        [] => ClassType.Object,
        [var only] => only,
        var all => Intern(new IntersectionType(all)),
    };

    /// <summary>The parts, flattened and without repeats; no parts is the null type.</summary>
    public JavaType Union(ReadOnlySpan<JavaType> parts) => Flatten(parts, TypeKind.Union) switch
    {
        [] => NullType.Instance,
        [var only] => only,
        var all => Intern(new UnionType(all)),
    };

    /// <summary>A local class's variables are not interned: make each once.</summary>
    public ClassVariable Variable(ClassSymbol owner, int index, Name name) => Intern(new ClassVariable(owner, index, name));

    public QuantifiedType Quantified(Quantifier quantifier, Bounds[] variables, JavaType body) =>
        Intern(new QuantifiedType(quantifier, variables, body));

    public BoundVariable BoundVariable(int depth, int index) => Intern(new BoundVariable(depth, index));

    public WildcardReference WildcardReference(int depth) => Intern(new WildcardReference(depth));

    private T Intern<T>(T type)
        where T : JavaType => type.IsShared ? (T)types.GetOrAdd(new BuiltKey(type)) : type;

    private static JavaType[] Flatten(ReadOnlySpan<JavaType> parts, TypeKind kind)
    {
        var flat = new List<JavaType>(parts.Length);
        foreach (JavaType part in parts)
        {
            foreach (JavaType leaf in part.Kind == kind ? ((CompoundType)part).Parts : new ReadOnlySpan<JavaType>(in part))
            {
                if (!flat.Contains(leaf, TypeEquality.Instance))
                    flat.Add(leaf);
            }
        }
        return [.. flat];
    }

    private sealed record TopLevelName(Name Package, Name SimpleName, ClassSymbol Symbol);

    private readonly struct TopLevelKey(Name package, Name simpleName, TypeStore store) : IInternKey<TopLevelName>
    {
        public ulong Hash => StableHash.Mix(package.Hash, simpleName.Hash);

        public bool Matches(TopLevelName candidate) => candidate.SimpleName == simpleName && candidate.Package == package;

        public TopLevelName Create(int id) => new(package, simpleName, store.Class(store.Names.Join(package, '.', simpleName)));
    }

    private readonly struct ClassKey(Name binaryName, NameTable names) : IInternKey<ClassSymbol>
    {
        public ulong Hash => binaryName.Hash;

        public bool Matches(ClassSymbol candidate) => candidate.BinaryName == binaryName;

        public ClassSymbol Create(int id) =>
            new(binaryName, names.Intern(binaryName.Utf8[..Math.Max(0, binaryName.Utf8.LastIndexOf((byte)'.'))]), id);
    }

    private readonly struct ClassTypeKey(ClassSymbol symbol, JavaType[] arguments, ClassType? outer) : IInternKey<JavaType>
    {
        public ulong Hash => ClassType.HashOf(symbol, arguments, outer);

        public bool Matches(JavaType candidate) =>
            candidate is ClassType type && type.Class == symbol && type.Outer == outer && TypeEquality.Identical(type.Arguments, arguments);

        public JavaType Create(int id) => new ClassType(symbol, arguments, outer);
    }

    private readonly struct ArrayKey(JavaType element) : IInternKey<JavaType>
    {
        public ulong Hash => ArrayType.HashOf(element);

        public bool Matches(JavaType candidate) => candidate is ArrayType array && array.Element == element;

        public JavaType Create(int id) => new ArrayType(element);
    }

    /// <summary>For the rarer kinds, where allocating before the lookup costs little.</summary>
    private readonly struct BuiltKey(JavaType type) : IInternKey<JavaType>
    {
        public ulong Hash => type.Hash;

        public bool Matches(JavaType candidate) => TypeEquality.SameParts(type, candidate);

        public JavaType Create(int id) => type;
    }
}
