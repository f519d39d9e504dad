using System.Runtime.InteropServices;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>A source class's members. The written fields and methods come first, in the order of the syntax.</summary>
/// <param name="Members">The members.</param>
/// <param name="Initializers">For each field, the initializer that may make it a constant variable.</param>
internal sealed record SourceMembers(ClassMembers Members, Expression?[] Initializers)
{
    /// <summary>For each field, what <see cref="ConstantEvaluator"/> has found.</summary>
    public object?[] Constants { get; } = new object?[Initializers.Length];
}

/// <summary>Makes the symbols of one class's fields, methods and constructors, the implicit ones included.</summary>
internal sealed class MemberBinder(SourceClass source)
{
    private const Modifiers PublicStatic = Modifiers.Public | Modifiers.Static;

    private readonly TypeResolver resolver = new(source.Classes);
    private readonly ClassSyntax syntax = source.Syntax;
    private readonly ClassSymbol owner = source.Symbol;
    private readonly StaticScope staticScope = new(source.BodyScope);
    private readonly List<FieldSymbol> fields = [];
    private readonly List<Expression?> initializers = [];
    private readonly List<MethodSymbol> methods = [];
    private readonly Dictionary<TypeSyntax, (JavaType? Static, JavaType? Instance)> resolved = [];
    private RecordComponent[] components = [];

    private Modifiers VarargsOfComponents => syntax.RecordComponents is [.., { IsVarargs: true }] ? Modifiers.Varargs : Modifiers.None;

    public SourceMembers Bind()
    {
        components = Array.ConvertAll(
            syntax.RecordComponents, component => new RecordComponent(component.Name.Name, TypeOf(component, source.BodyScope)));
        foreach (MemberSyntax member in syntax.Members)
        {
            switch (member)
            {
                case EnumConstantSyntax constant:
                    AddField(constant.Name.Name, PublicStatic | Modifiers.Final | Modifiers.EnumConstant, owner.RawType);
                    break;
                case VariableDeclarator field:
                    Modifiers modifiers =
                        field.Modifiers.Flags | (source.Outline.IsInterface ? PublicStatic | Modifiers.Final : Modifiers.None);
                    AddField(field.Name.Name, modifiers, TypeOf(field, ScopeOf(modifiers)), field.Initializer);
                    break;
                case MethodSyntax method:
                    methods.Add(Method(method));
                    break;
            }
        }
        if (syntax.Kind == ClassKind.Enum)
            AddEnumMembers();
        if (syntax.Kind == ClassKind.Record)
            AddRecordMembers();
        else if (!source.Outline.IsInterface
            && source.Outline.Nesting != Nesting.Anonymous
            && !methods.Exists(method => method.IsConstructor))
            AddMethod(KnownNames.Constructor, ImplicitConstructorAccess(), PrimitiveType.Void);
        return new SourceMembers(new ClassMembers([.. fields], [.. methods]) { RecordComponents = components }, [.. initializers]);
    }

    /// <summary>Whether a constructor takes the erased types of a record's components (JLS 8.10.4).</summary>
    public static bool IsCanonical(MethodSymbol method, RecordComponent[] components) =>
        method.IsConstructor
        && method.Type.Parameters.Length == components.Length
        && method.Type.Parameters.Zip(components).All(pair => HaveSameClass(pair.First, pair.Second.Type));

    private static bool HaveSameClass(JavaType a, JavaType b) => (a, b) switch
    {
        (ClassType x, ClassType y) => x.Class == y.Class,
        (ArrayType x, ArrayType y) => HaveSameClass(x.Element, y.Element),
        (TypeVariable x, TypeVariable y) => x.Name == y.Name,
        _ => TypeEquality.Identical(a, b),
    };

    private MethodSymbol Method(MethodSyntax method)
    {
        Modifiers modifiers = ModifiersOf(method);
        Scope scope = ScopeOf(modifiers);
        LocalTypeVariable[] variables = resolver.DeclareVariables(method.TypeParameters, ref scope);
        JavaType[] parameters = method.Parameters.Length == 0 ? [] : new JavaType[method.Parameters.Length];
        for (int i = 0; i < parameters.Length; i++)
            parameters[i] = TypeOf(method.Parameters[i], scope);
        JavaType[] thrown = method.Throws.Length == 0 ? [] : new JavaType[method.Throws.Length];
        for (int i = 0; i < thrown.Length; i++)
            thrown[i] = Resolve(method.Throws[i], scope);
        JavaType result = method.ReturnType is null or PrimitiveTypeSyntax { Primitive.IsVoid: true }
            ? PrimitiveType.Void
            : Resolve(method.ReturnType, scope);
        return new MethodSymbol(
            owner,
            method.IsConstructor ? KnownNames.Constructor : method.Name.Name,
            modifiers,
            new MethodType(variables, method.IsCompactConstructor ? ComponentTypes() : parameters, result, thrown));
    }

    private Modifiers ModifiersOf(MethodSyntax method)
    {
        Modifiers modifiers = method.Modifiers.Flags;
        if (method.IsConstructor)
            modifiers = (modifiers & Modifiers.Access) | (syntax.Kind == ClassKind.Enum ? Modifiers.Private : Modifiers.None);
        if (source.Outline.IsInterface && !modifiers.Has(Modifiers.Private))
            modifiers |= modifiers.Has(Modifiers.Default | Modifiers.Static) ? Modifiers.Public : Modifiers.Public | Modifiers.Abstract;
        if (method.DefaultValue is not null)
            modifiers |= Modifiers.HasDefaultValue;
        if (method.IsCompactConstructor)
            modifiers |= VarargsOfComponents;
        else if (method.Parameters is [.., { IsVarargs: true }])
            modifiers |= Modifiers.Varargs;
        return modifiers.Has(Modifiers.Varargs) && IsSafeVarargs(method) ? modifiers | Modifiers.SafeVarargs : modifiers;
    }

    private bool IsSafeVarargs(MethodSyntax method) => Array.Exists(
        method.Modifiers.Annotations,
        annotation => new NameLookup(source.Classes).PackageOrClass(source.BodyScope, annotation.Name).Class == KnownClasses.SafeVarargs);

    /// <summary>JLS 8.9.3.</summary>
    private void AddEnumMembers()
    {
        AddMethod(KnownNames.Values, PublicStatic, source.Classes.Store.Array(owner.RawType));
        AddMethod(KnownNames.ValueOf, PublicStatic, owner.RawType, ClassType.String);
    }

    /// <summary>JLS 8.10.3 and 8.10.4.</summary>
    private void AddRecordMembers()
    {
        foreach (RecordComponent component in components)
        {
            AddField(component.Name, Modifiers.Private | Modifiers.Final | Modifiers.Implicit, component.Type);
            AddUnlessDeclared(component.Name, Modifiers.Public, component.Type);
        }
        AddUnlessDeclared(KnownNames.ToStringMethod, Modifiers.Public | Modifiers.Final, ClassType.String);
        AddUnlessDeclared(KnownNames.HashCodeMethod, Modifiers.Public | Modifiers.Final, PrimitiveType.Int);
        AddUnlessDeclared(KnownNames.EqualsMethod, Modifiers.Public | Modifiers.Final, PrimitiveType.Boolean, ClassType.Object);
        if (!methods.Exists(method => IsCanonical(method, components)))
            AddMethod(KnownNames.Constructor, ImplicitConstructorAccess() | VarargsOfComponents, PrimitiveType.Void, ComponentTypes());
    }

    private Modifiers ImplicitConstructorAccess() =>
        syntax.Kind == ClassKind.Enum ? Modifiers.Private : source.Outline.Modifiers & Modifiers.Access;

    private JavaType[] ComponentTypes() => Array.ConvertAll(components, component => component.Type);

    private void AddUnlessDeclared(Name name, Modifiers modifiers, JavaType result, params JavaType[] parameters)
    {
        if (!methods.Exists(method => method.Name == name && TypeEquality.Identical(method.Type.Parameters, parameters)))
            AddMethod(name, modifiers, result, parameters);
    }

    private void AddMethod(Name name, Modifiers modifiers, JavaType result, params JavaType[] parameters) =>
        methods.Add(new MethodSymbol(owner, name, modifiers | Modifiers.Implicit, new MethodType([], parameters, result, [])));

    private void AddField(Name name, Modifiers modifiers, JavaType type, Expression? initializer = null)
    {
        fields.Add(new FieldSymbol(owner, name, modifiers, type));
        initializers.Add(initializer);
    }

    private Scope ScopeOf(Modifiers modifiers) => modifiers.Has(Modifiers.Static) ? staticScope : source.BodyScope;

    private JavaType TypeOf(VariableDeclarator variable, Scope scope) =>
        variable.Syntax is null ? ErrorType.Instance : Resolve(variable.Syntax, scope);

    /// <summary>The declaration pass makes equal types one node, so each is resolved once in each of the class's two scopes.</summary>
    private JavaType Resolve(TypeSyntax written, Scope scope)
    {
        if (written is PrimitiveTypeSyntax || (scope != staticScope && scope != source.BodyScope))
            return resolver.Resolve(written, scope);
        ref (JavaType? Static, JavaType? Instance) known = ref CollectionsMarshal.GetValueRefOrAddDefault(resolved, written, out _);
        return (scope == staticScope ? ref known.Static : ref known.Instance) ??= resolver.Resolve(written, scope);
    }
}
