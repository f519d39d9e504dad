using Tame.TypeDb.Dependencies;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Hosts;

/// <summary>A host's class, validated and copied. Types only name classes, so it needs no class table.</summary>
internal sealed class HostDeclaration : ClassDeclaration
{
    private readonly HostDeclaration[] nested;
    private readonly object?[] constants;

    /// <exception cref="InvalidTypeException">The declaration makes no sense.</exception>
    public HostDeclaration(HostClass host, TypeStore store)
        : this(host, null, 0, store)
    {
    }

    private HostDeclaration(HostClass host, ClassSymbol? enclosing, int depth, TypeStore store)
    {
        var types = new HostTypeBinder(store, host.Name);
        if (depth > HostType.DepthLimit)
            throw types.Invalid($"classes can be nested at most {HostType.DepthLimit} deep");
        Outline = OutlineOf(host, enclosing, types, store);
        Header = HeaderOf(host, types, store);
        DirectSupers = [.. Header.Interfaces.Prepend(Header.Superclass).OfType<ClassType>().Select(super => super.Class)];
        PermittedSubclasses = [.. host.PermittedSubclasses.Select(types.Class)];
        FieldSymbol[] fields = [.. host.Fields.Select(field => FieldOf(field, types))];
        constants = [.. host.Fields.Select((field, index) => ConstantOf(field.Constant, fields[index], types))];
        Members = new ClassMembers(fields, [.. host.Methods.Select(method => MethodOf(method, types))])
        {
            RecordComponents = Outline.Kind == ClassKind.Record
                ? [.. fields.Where(field => !field.IsStatic).Select(field => new RecordComponent(field.Name, field.Type))]
                : [],
        };
        nested = [.. host.MemberClasses.Select(member => new HostDeclaration(member, Outline.Symbol, depth + 1, store))];
        MemberClasses = Array.ConvertAll(nested, member => new MemberClass(member.Outline.SimpleName, member.Outline.Symbol));
        types.RequireDistinct("field", fields.Select(field => field.Name));
        types.RequireDistinct("member class", MemberClasses.Select(member => member.SimpleName));
        ulong own = StableHash.Mix(Outline.Symbol.BinaryName.Hash, StableHash.Of(new RowEncoder().Class(this, "").Declaration));
        Fingerprint = nested.Aggregate(own, (hash, member) => StableHash.Mix(hash, member.Fingerprint));
    }

    /// <summary>Covers the member classes too.</summary>
    public ulong Fingerprint { get; }

    public IEnumerable<HostDeclaration> WithNested => nested.SelectMany(member => member.WithNested).Prepend(this);

    public override ClassOutline Outline { get; }

    public override MemberClass[] MemberClasses { get; }

    public override ClassSymbol[] DirectSupers { get; }

    public override ClassHeader Header { get; }

    public override ClassMembers Members { get; }

    public override ClassSymbol[] PermittedSubclasses { get; }

    public override AnnotationTraits AnnotationTraits { get; } = new();

    public override object? ConstantOf(FieldSymbol field) => constants[field.Ordinal];

    private static ClassOutline OutlineOf(HostClass host, ClassSymbol? enclosing, HostTypeBinder types, TypeStore store)
    {
        ClassSymbol symbol = enclosing is null ? types.Class(host.Name) : store.MemberClass(enclosing, types.Identifier(host.Name));
        ClassKind kind = Enum.IsDefined(host.Kind) ? (ClassKind)host.Kind : throw types.Invalid($"{host.Kind} is not a kind of class");
        Modifiers implied = kind switch
        {
            ClassKind.Class => Modifiers.None,
            ClassKind.Enum or ClassKind.Record => Modifiers.Final,
            _ => Modifiers.Abstract,
        };
        return new ClassOutline
        {
            Symbol = symbol,
            SimpleName = types.Identifier(host.Name[(host.Name.LastIndexOf('.') + 1)..]),
            Kind = kind,
            Modifiers = ((Modifiers)host.Modifiers & ~Modifiers.Static) | implied | (enclosing is null ? Modifiers.None : Modifiers.Static),
            Nesting = enclosing is null ? Nesting.TopLevel : Nesting.Member,
            Enclosing = enclosing,
            TypeParameters = [.. types.NamesOf(host.TypeParameters).Select((name, index) => store.Variable(symbol, index, name))],
        };
    }

    private static object? ConstantOf(object? value, FieldSymbol field, HostTypeBinder types) => (value, PrimitiveOf(field)) switch
    {
        (null, _) => null,
        _ when !field.MayBeConstant() =>
            throw types.Invalid($"{field.Name} has a constant, so it must be final, and a primitive or a String"),
        (sbyte number, PrimitiveKind.Byte) => (int)number,
        (short number, PrimitiveKind.Short) => (int)number,
        (char number, PrimitiveKind.Char) => (int)number,
        (int, PrimitiveKind.Int) or (long, PrimitiveKind.Long) or (float, PrimitiveKind.Float) or (double, PrimitiveKind.Double) => value,
        (bool, PrimitiveKind.Boolean) or (string, null) => value,
        _ => throw types.Invalid($"the constant of {field.Name} is a {value.GetType().Name}, which is not a value of {field.Type}"),
    };

    private static PrimitiveKind? PrimitiveOf(FieldSymbol field) => (field.Type as PrimitiveType)?.Primitive;

    private ClassHeader HeaderOf(HostClass host, HostTypeBinder types, TypeStore store)
    {
        ClassVariable[] variables = Outline.TypeParameters;
        if (host.Superclass is not null && Outline.Kind != ClassKind.Class)
            throw types.Invalid("only a class of kind Class can name its superclass");
        ClassType[] interfaces = [.. host.Interfaces.Select(super => types.Supertype(super, variables))];
        return new ClassHeader
        {
            Bounds = types.Bounds(host.TypeParameters, variables, []),
            Superclass = Outline.Kind switch
            {
                ClassKind.Enum => store.Parameterized(KnownClasses.Enum, [Outline.Symbol.RawType]),
                ClassKind.Record => KnownClasses.Record.RawType,
                _ when host.Superclass is { } superclass => types.Supertype(superclass, variables),
                _ => Outline.Symbol == KnownClasses.Object ? null : ClassType.Object,
            },
            Interfaces = Outline.Kind == ClassKind.Annotation && interfaces is [] ? [KnownClasses.Annotation.RawType] : interfaces,
        };
    }

    private FieldSymbol FieldOf(HostField field, HostTypeBinder types)
    {
        var modifiers = (Modifiers)field.Modifiers;
        if (Outline.IsInterface || modifiers.Has(Modifiers.EnumConstant))
            modifiers |= Modifiers.Public | Modifiers.Static | Modifiers.Final;
        return new FieldSymbol(Outline.Symbol, types.Identifier(field.Name), modifiers, types.Value(field.Type, VariablesFor(modifiers)));
    }

    private MethodSymbol MethodOf(HostMethod method, HostTypeBinder types)
    {
        var modifiers = (Modifiers)method.Modifiers;
        if (Outline.IsInterface && !modifiers.Has(Modifiers.Private))
            modifiers |= modifiers.Has(Modifiers.Default | Modifiers.Static) ? Modifiers.Public : Modifiers.Public | Modifiers.Abstract;
        LocalTypeVariable[] own = [.. types.NamesOf(method.TypeParameters).Select((name, index) => new LocalTypeVariable(name, index))];
        foreach ((LocalTypeVariable variable, Bounds bounds) in own.Zip(types.Bounds(method.TypeParameters, own, VariablesFor(modifiers))))
            variable.Bounds = bounds;
        TypeVariable[] scope = [.. own, .. VariablesFor(modifiers)];
        var type = new MethodType(
            own,
            [.. method.Parameters.Select(parameter => types.Value(parameter, scope))],
            types.Result(method.Result, scope),
            [.. method.Throws.Select(thrown => types.Reference(thrown, scope))]);
        bool isConstructor = method.Name == KnownNames.Constructor.Text;
        if (isConstructor && !type.Return.IsVoid)
            throw types.Invalid("a constructor's result must be void");
        if (modifiers.Has(Modifiers.Varargs) && type.Parameters is not [.., ArrayType])
            throw types.Invalid($"{method.Name} has variable arity, so its last parameter must be an array");
        return new MethodSymbol(Outline.Symbol, isConstructor ? KnownNames.Constructor : types.Identifier(method.Name), modifiers, type);
    }

    private ClassVariable[] VariablesFor(Modifiers member) => member.Has(Modifiers.Static) ? [] : Outline.TypeParameters;
}
