using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>
/// Turns written types into types. It checks their structure, but not their bounds (JLS 4.5), which needs subtyping.
/// Given a bag it reports errors and annotates the syntax; without one it leaves the tree, which may be shared, untouched.
/// </summary>
internal sealed class TypeResolver
{
    private readonly ClassLookup classes;
    private readonly TypeStore store;
    private readonly DiagnosticBag? bag;

    public TypeResolver(NameLookup names, Accessibility access, DiagnosticBag? bag, HeaderStage? headers = null)
    {
        classes = names.Classes;
        store = classes.Store;
        this.bag = bag;
        Names = new TypeNameResolver(names, access, bag, headers);
    }

    /// <summary>A resolver for shared declarations.</summary>
    public TypeResolver(ClassLookup classes, HeaderStage? headers = null)
        : this(new NameLookup(classes), new Accessibility(classes), null, headers)
    {
    }

    public TypeNameResolver Names { get; }

    /// <summary>Any type but <c>void</c>. A diamond gives the raw type.</summary>
    public JavaType Resolve(TypeSyntax syntax, Scope scope)
    {
        JavaType type = ResolveOrVoid(syntax, scope);
        return type.IsVoid ? Refuse(syntax, NameCodes.MisplacedType, "void is allowed only as the result of a method") : type;
    }

    public JavaType ResolveOrVoid(TypeSyntax syntax, Scope scope) => Annotate(syntax, syntax switch
    {
        NamedTypeSyntax named => Named(named, scope),
        PrimitiveTypeSyntax primitive => primitive.Primitive,
        ArrayTypeSyntax array =>
            Resolve(array.Element, scope) is { Kind: not TypeKind.Error } element ? store.Array(element) : ErrorType.Instance,
        IntersectionTypeSyntax intersection =>
            Parts(intersection.Parts, scope) is { } parts ? store.Intersection(parts) : ErrorType.Instance,
        UnionTypeSyntax union => Parts(union.Parts, scope) is { } parts ? store.Union(parts) : ErrorType.Instance,
        NullTypeSyntax => NullType.Instance,
        QuantifiedTypeSyntax quantified => Quantified(quantified, scope),
        WildcardSyntax => Refuse(syntax, NameCodes.MisplacedType, "a wildcard is allowed only as a type argument of a class"),
        _ => ErrorType.Instance,
    });

    /// <summary>A bound, or a type argument of a method.</summary>
    public JavaType ResolveReference(TypeSyntax syntax, Scope scope)
    {
        JavaType type = Resolve(syntax, scope);
        return type is PrimitiveType primitive
            ? Refuse(syntax, NameCodes.MisplacedType, $"expected a reference type, found {primitive}; use {primitive.Box.RawType}")
            : type;
    }

    /// <summary>The class of <c>outer.new Inner&lt;...&gt;()</c>, which is a member of the outer instance's type (JLS 15.9.1).</summary>
    public JavaType ResolveMemberOf(ClassType outer, NamedTypeSyntax syntax, Scope scope)
    {
        JavaType member = Names.Member(scope, outer, syntax.Name, syntax.Name.Start, syntax.Arguments is { Length: > 0 })
            ?? Names.ReportMissing(outer, syntax.Name, syntax.Name.Start);
        return Annotate(syntax, Apply(member, syntax, scope));
    }

    /// <summary>Declares the type parameters of a method or quantifier, and gives the scope that has them.</summary>
    public LocalTypeVariable[] DeclareVariables(TypeParameterSyntax[] parameters, ref Scope scope)
    {
        if (parameters.Length == 0)
            return [];
        var variables = new LocalTypeVariable[parameters.Length];
        for (int i = 0; i < variables.Length; i++)
            variables[i] = new LocalTypeVariable(parameters[i].Name.Name, i);
        scope = scope.With(variables);
        Bounds[] bounds = ResolveBounds(parameters, variables, scope);
        for (int i = 0; i < variables.Length; i++)
            variables[i].Bounds = bounds[i];
        return variables;
    }

    /// <summary>
    /// The bounds of type parameters that are in scope already. A bound that leads back to its variable becomes the error type.
    /// </summary>
    public Bounds[] ResolveBounds(TypeParameterSyntax[] parameters, TypeVariable[] variables, Scope scope)
    {
        if (parameters.Length == 0)
            return [];
        var bounds = new Bounds[parameters.Length];
        for (int i = 0; i < bounds.Length; i++)
        {
            bounds[i] = new Bounds(
                Parts(parameters[i].Bounds, scope) is { } parts ? store.Intersection(parts) : ErrorType.Instance,
                parameters[i].LowerBound is { } lower ? ResolveReference(lower, scope) : null);
        }
        for (int i = 0; i < bounds.Length; i++)
        {
            bool isUpperCyclic = BoundCycles.Reaches(i, variables, bounds, isUpper: true);
            if (!isUpperCyclic && !BoundCycles.Reaches(i, variables, bounds, isUpper: false))
                continue;
            bounds[i] = new Bounds(isUpperCyclic ? ErrorType.Instance : bounds[i].Upper);
            bag?.Report(NameCodes.CyclicBound, parameters[i], $"the bound of {variables[i]} leads back to {variables[i]}");
        }
        return bounds;
    }

    private JavaType Named(NamedTypeSyntax syntax, Scope scope)
    {
        if (TypeOrPackage(syntax, scope, out Name? qualifyingPackage) is { } type)
            return type;
        ResolveArguments(syntax, scope);
        return qualifyingPackage is null
            ? Names.ReportMissing(scope, syntax.Name)
            : Names.ReportMissing(qualifyingPackage, syntax.Name, DotBefore(syntax));
    }

    /// <summary>Null when the name can only be a package, which is then a member of <paramref name="package"/> or at top level.</summary>
    private JavaType? TypeOrPackage(NamedTypeSyntax syntax, Scope scope, out Name? package)
    {
        package = null;
        bool isApplied = syntax.Arguments is { Length: > 0 };
        JavaType? type;
        if (syntax.Qualifier is not { } qualifier)
        {
            type = Names.Simple(scope, syntax.Name, isApplied);
        }
        else if (Qualifier(qualifier, scope, out Name? above) is { } site)
        {
            int dot = DotBefore(syntax);
            type = Names.Member(scope, site, syntax.Name, dot, isApplied) ?? Names.ReportMissing(site, syntax.Name, dot);
        }
        else
        {
            package = above is null ? qualifier.Name.Name : store.Names.Join(above, '.', qualifier.Name.Name);
            type = Names.InPackage(scope, package, syntax.Name, DotBefore(syntax));
        }
        return type is null ? null : Annotate(syntax, Apply(type, syntax, scope));
    }

    private JavaType? Qualifier(NamedTypeSyntax syntax, Scope scope, out Name? package)
    {
        package = null;
        return syntax.Arguments is null ? TypeOrPackage(syntax, scope, out package) : Named(syntax, scope);
    }

    private JavaType Apply(JavaType type, NamedTypeSyntax syntax, Scope scope)
    {
        if (syntax.Arguments is not { Length: > 0 })
            return type;
        JavaType[] arguments = ResolveArguments(syntax, scope);
        if (type.Kind == TypeKind.Error)
            return type;
        if (type is not ClassType generic || classes.Outline(generic.Class) is not { TypeParameters.Length: > 0 } outline)
            return Refuse(syntax, NameCodes.TypeArgumentCount, $"{type} is not generic, so it takes no type arguments");
        int expected = outline.TypeParameters.Length;
        if (arguments.Length != expected)
        {
            string count = expected == 1 ? "1 type argument" : $"{expected} type arguments";
            return Refuse(syntax, NameCodes.TypeArgumentCount, $"{generic.Class.RawType} takes {count}, found {arguments.Length}");
        }
        if (generic.Outer is null
            && outline is { HasEnclosingInstance: true, Enclosing: { } owner }
            && classes.ThisType(owner).IsParameterized)
            return Refuse(syntax, NameCodes.MalformedType, $"{type} cannot have type arguments, because its enclosing type is raw");
        if (syntax.ReadsVarianceAsWildcards && outline.Variances is { } variances)
            arguments = VarianceTranslation.AsWildcards(store, variances, arguments);
        return store.Parameterized(generic.Class, arguments, generic.Outer);
    }

    private JavaType[] ResolveArguments(NamedTypeSyntax syntax, Scope scope)
    {
        TypeSyntax[] written = syntax.Arguments ?? [];
        var arguments = new JavaType[written.Length];
        for (int i = 0; i < arguments.Length; i++)
        {
            arguments[i] = written[i] is WildcardSyntax wildcard
                ? Annotate(wildcard, store.Wildcard(Optional(wildcard.Upper, scope), Optional(wildcard.Lower, scope)))
                : ResolveReference(written[i], scope);
        }
        return arguments;
    }

    private JavaType? Optional(TypeSyntax? syntax, Scope scope) => syntax is null ? null : ResolveReference(syntax, scope);

    /// <summary>Null if any part is in error.</summary>
    private JavaType[]? Parts(TypeSyntax[] written, Scope scope)
    {
        if (written.Length == 0)
            return [];
        var parts = new JavaType[written.Length];
        for (int i = 0; i < parts.Length; i++)
            parts[i] = ResolveReference(written[i], scope);
        return Array.IndexOf(parts, ErrorType.Instance) < 0 ? parts : null;
    }

    private JavaType Quantified(QuantifiedTypeSyntax syntax, Scope scope)
    {
        LocalTypeVariable[] variables = DeclareVariables(syntax.Parameters, ref scope);
        JavaType body = ResolveReference(syntax.Body, scope);
        if (body.Kind == TypeKind.Error)
            return body;
        if (bag is not null)
            syntax.Variables = variables;
        if (syntax.Quantifier == Quantifier.Exists)
            body = VarianceTranslation.WithExactVariables(classes, syntax.Body, body, variables);
        var closing = new Closing(store, variables);
        var bounds = new Bounds[variables.Length];
        for (int i = 0; i < bounds.Length; i++)
            bounds[i] = store.Rewrite(variables[i].Bounds, closing);
        return store.Quantified(syntax.Quantifier, bounds, store.Rewrite(body, closing));
    }

    /// <summary>A node with type arguments has its position at their bracket, and keeps no record of the dot.</summary>
    private static int DotBefore(NamedTypeSyntax syntax) => syntax.Arguments is null ? syntax.Position : syntax.Name.Start;

    private JavaType Annotate(TypeSyntax syntax, JavaType type)
    {
        if (bag is not null)
            syntax.Type = type;
        return type;
    }

    private JavaType Refuse(TypeSyntax syntax, DiagnosticCode code, string message)
    {
        bag?.Report(code, syntax, message);
        return Annotate(syntax, ErrorType.Instance);
    }
}
