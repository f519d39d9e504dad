namespace Tame.Frontend.Relations;

/// <summary>Functional interfaces (JLS 9.8) and their function types (9.9).</summary>
internal sealed class FunctionTypes(TypeContext types)
{
    private readonly Dictionary<ClassSymbol, MethodSymbol[]> abstractMethods = [];

    /// <summary>The function type of a functional interface type, or of an intersection that induces one; else null.</summary>
    public MethodType? Of(JavaType type)
    {
        if (type is IntersectionType intersection)
            return Array.TrueForAll(intersection.Parts, IsInterfaceOrObject) ? OfIntersection(intersection) : null;
        if (type is not ClassType classType || MethodsOf(classType.Class) is not [_, ..] methods)
            return null;
        if (types.IsRaw(classType) && LosesAnOverride(classType.Class))
            return null;
        ClassType ground = NonWildcardParameterization(classType);
        if (methods.Length == 1)
            return types.MemberType(ground, methods[0]);
        // Merging compares types, which must not constrain the unknowns that the arguments may hold.
        MethodType? merged = Merge(types.Classes.ThisType(classType.Class), methods);
        return merged is null
            ? null
            : types.MemberType(ground, new MethodSymbol(classType.Class, methods[0].Name, Modifiers.Abstract, merged));
    }

    /// <summary>The abstract methods that a lambda would implement; none unless the class is a functional interface.</summary>
    public MethodSymbol[] MethodsOf(ClassSymbol symbol)
    {
        if (abstractMethods.TryGetValue(symbol, out MethodSymbol[]? methods))
            return methods;
        ClassOutline outline = types.Classes.Outline(symbol);
        methods = outline.Kind == ClassKind.Interface && !outline.Is(Modifiers.Sealed)
            ? AbstractMethods([symbol], types.Classes.ThisType(symbol))
            : [];
        return abstractMethods[symbol] = methods.Length > 1 && Merge(types.Classes.ThisType(symbol), methods) is null ? [] : methods;
    }

    /// <summary>
    /// JLS 9.9. As in javac, a wildcard whose parameter's bound mentions a type parameter gives its own bound, if it has one.
    /// </summary>
    public ClassType NonWildcardParameterization(ClassType type)
    {
        if (!type.HasWildcardArguments)
            return type;
        ClassVariable[] parameters = types.Classes.Outline(type.Class).TypeParameters;
        JavaType[] arguments = [.. type.Arguments];
        for (int i = 0; i < arguments.Length && i < parameters.Length; i++)
        {
            if (arguments[i] is not WildcardType wildcard)
                continue;
            JavaType declared = types.Classes.Bounds(parameters[i]).Upper;
            if (declared.Mentions(parameters))
                declared = ClassType.Object;
            arguments[i] = wildcard.Lower ?? wildcard.Upper switch
            {
                null => declared,
                { IsProper: true } upper when declared != ClassType.Object => types.Glb([upper, declared]) ?? upper,
                var upper => upper,
            };
        }
        return types.Store.Parameterized(type.Class, arguments, type.Outer);
    }

    // The supertypes of a raw type are raw, which can part an abstract method from the one that overrides it.
    private bool LosesAnOverride(ClassSymbol symbol)
    {
        MethodSymbol[] all = AbstractAndDefaultMethods([symbol]);
        ClassType site = types.Classes.ThisType(symbol);
        return Array.Exists(all, method => method.IsAbstract
            && Array.FindAll(all, other => Overrides(site, other, method)) is [_, ..] overriders
            && !Array.Exists(overriders, overrider => types.HaveSameErasure(overrider.Type, method.Type)));
    }

    private bool IsInterfaceOrObject(JavaType part) => part == ClassType.Object || types.IsInterface(part);

    private MethodType? OfIntersection(IntersectionType intersection)
    {
        ClassType[] parts = [.. intersection.Parts.Cast<ClassType>().Select(NonWildcardParameterization)];
        JavaType ground = types.Store.Intersection(parts);
        return AbstractMethods(Array.ConvertAll(parts, part => part.Class), ground) is [_, ..] methods ? Merge(ground, methods) : null;
    }

    private MethodType? Merge(JavaType site, MethodSymbol[] methods)
    {
        MethodType[] seen = Array.ConvertAll(methods, method => types.MemberType(site, method));
        int preferred = Array.TrueForAll(methods, method => method.Name == methods[0].Name) ? types.IndexOfPreferred(seen) : -1;
        return preferred < 0 ? null : types.WithCommonThrows(seen[preferred], seen);
    }

    private MethodSymbol[] AbstractMethods(ClassSymbol[] roots, JavaType site)
    {
        MethodSymbol[] all = AbstractAndDefaultMethods(roots);
        return Array.FindAll(all, method => method.IsAbstract && !types.IsPublicInObject(method) && !IsOverridden(method));

        bool IsOverridden(MethodSymbol method) => Array.Exists(all, other => Overrides(site, other, method));
    }

    private MethodSymbol[] AbstractAndDefaultMethods(ClassSymbol[] roots) =>
    [
        .. roots.SelectMany(root => types.Classes.Hierarchy(root).Classes).Distinct()
            .Where(ancestor => ancestor != KnownClasses.Object)
            .SelectMany(types.Classes.AbstractAndDefaultMethods),
    ];

    private bool Overrides(JavaType site, MethodSymbol sub, MethodSymbol super) =>
        sub.Name == super.Name && sub.Owner != super.Owner && types.Classes.IsSubclass(sub.Owner, super.Owner)
        && (types.IsSubsignature(sub.Type, types.MemberType(types.Classes.ThisType(sub.Owner), super))
            || (!sub.IsAbstract && types.IsSubsignature(types.MemberType(site, sub), types.MemberType(site, super))));
}
