namespace Tame.Frontend.Relations;

/// <summary>The types of fields and methods as members of a parameterized or raw type (JLS 4.5.2, 4.8).</summary>
internal static class MemberTypes
{
    public static JavaType MemberType(this TypeContext types, JavaType site, FieldSymbol field) =>
        field.IsStatic ? field.Type : types.MemberType(site, field.Owner, field.Type);

    /// <summary>A type written in an instance member of <paramref name="owner"/>, as seen in <paramref name="site"/>.</summary>
    public static JavaType MemberType(this TypeContext types, JavaType site, ClassSymbol owner, JavaType declared)
    {
        if (declared.IsPrimitive || types.AsSuper(site, owner) is not { } seen)
            return declared;
        return types.IsRaw(seen) ? types.Erase(declared) : types.Store.Rewrite(declared, new ArgumentsOf(seen));
    }

    public static MethodType MemberType(this TypeContext types, JavaType site, MethodSymbol method)
    {
        MethodType declared = method.Type;
        if (method.IsStatic || types.AsSuper(site, method.Owner) is not { } seen)
            return declared;
        if (!seen.IsParameterized)
            return types.IsRaw(seen) ? types.Erase(declared) : declared;
        if (declared.IsGeneric)
            return types.WithFreshTypeParameters(declared, seen);
        return (declared.Traits & TypeTraits.Variable) == 0 ? declared : types.Rewrite(declared, [], new ArgumentsOf(seen));
    }

    /// <summary>A generic method's type with arguments put for its type parameters.</summary>
    public static MethodType Instantiate(this TypeContext types, MethodType method, JavaType[] arguments) =>
        types.Rewrite(method, [], new Substitution(method.TypeParameters, arguments));

    // The site's arguments may mention the method's own type parameters, in a recursive call, so those are renamed in the same pass.
    private static MethodType WithFreshTypeParameters(this TypeContext types, MethodType declared, ClassType seen)
    {
        var fresh = new LocalTypeVariable[declared.TypeParameters.Length];
        var renaming = new Renaming(new Substitution(declared.TypeParameters, fresh), new ArgumentsOf(seen));
        for (int i = 0; i < fresh.Length; i++)
            fresh[i] = new LocalTypeVariable(declared.TypeParameters[i].Name, i);
        for (int i = 0; i < fresh.Length; i++)
        {
            Bounds bounds = types.Store.Rewrite(declared.TypeParameters[i].Bounds, renaming);
            fresh[i].Bounds = bounds with { Upper = bounds.Upper.Range().Upper };
        }
        return types.Rewrite(declared, fresh, renaming);
    }

    private static MethodType Rewrite<TMapping>(
        this TypeContext types, MethodType method, LocalTypeVariable[] typeParameters, in TMapping mapping)
        where TMapping : struct, ITypeMapping
    {
        TypeStore store = types.Store;
        JavaType[] parameters = store.Rewrite(method.Parameters, mapping);
        return new(typeParameters, parameters, store.Rewrite(method.Return, mapping), store.Rewrite(method.Throws, mapping));
    }
}

/// <summary>Renames some type variables and, in the same pass, puts a parameterized type's arguments for the others.</summary>
internal readonly struct Renaming(Substitution renamed, ArgumentsOf others) : ITypeMapping
{
    public TypeTraits Affects => TypeTraits.Variable;

    public JavaType Map(JavaType leaf, int quantifiers) =>
        renamed.Map(leaf, quantifiers) is var fresh && fresh != leaf ? fresh : others.Map(leaf, quantifiers);
}
