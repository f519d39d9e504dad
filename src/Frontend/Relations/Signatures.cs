namespace Tame.Frontend.Relations;

/// <summary>Relations between the types of methods (JLS 8.4.2, 8.4.4, 8.4.5).</summary>
internal static class Signatures
{
    public static bool HaveSameSignature(this TypeContext types, MethodType a, MethodType b) =>
        a.Parameters.Length == b.Parameters.Length
        && types.AdaptTo(b, a) is { } adapted
        && types.AreSameTypes(a.Parameters, adapted.Parameters);

    public static bool IsSubsignature(this TypeContext types, MethodType sub, MethodType super) =>
        sub.Parameters.Length == super.Parameters.Length
        && (sub.IsGeneric || types.HaveSameErasure(sub, super))
        && (types.HaveSameSignature(sub, super) || (!sub.IsGeneric && types.AreSameTypes(sub.Parameters, types.Erase(super.Parameters))));

    public static bool AreOverrideEquivalent(this TypeContext types, MethodType a, MethodType b) =>
        types.IsSubsignature(a, b) || types.IsSubsignature(b, a);

    /// <summary>Whether it redeclares a public method of <c>Object</c>, which every class implements (JLS 9.2).</summary>
    public static bool IsPublicInObject(this TypeContext types, MethodSymbol method)
    {
        foreach (MethodSymbol own in types.Classes.Methods(KnownClasses.Object, method.Name))
        {
            if (own.Is(Modifiers.Public) && types.IsSubsignature(method.Type, own.Type))
                return true;
        }
        return false;
    }

    /// <summary>Whether the parameters erase to the same types.</summary>
    public static bool HaveSameErasure(this TypeContext types, MethodType a, MethodType b)
    {
        if (a.Parameters.Length != b.Parameters.Length)
            return false;
        for (int i = 0; i < a.Parameters.Length; i++)
        {
            if (a.Parameters[i] != b.Parameters[i] && !TypeEquality.Identical(types.Erase(a.Parameters[i]), types.Erase(b.Parameters[i])))
                return false;
        }
        return true;
    }

    /// <summary>
    /// The method's type in terms of the type parameters of <paramref name="model"/>; null unless the two have the same ones.
    /// </summary>
    public static MethodType? AdaptTo(this TypeContext types, MethodType method, MethodType model)
    {
        if (method.TypeParameters.Length != model.TypeParameters.Length)
            return null;
        if (!method.IsGeneric)
            return method;
        var renaming = new Substitution(method.TypeParameters, model.TypeParameters);
        for (int i = 0; i < method.TypeParameters.Length; i++)
        {
            (Bounds ours, Bounds theirs) = (types.Store.Rewrite(method.TypeParameters[i].Bounds, renaming), model.TypeParameters[i].Bounds);
            if (!types.AreSameTypes([ours.Upper, ours.Lower ?? NullType.Instance], [theirs.Upper, theirs.Lower ?? NullType.Instance]))
                return null;
        }
        return types.Instantiate(method, model.TypeParameters) with { TypeParameters = model.TypeParameters };
    }

    /// <summary>JLS 8.4.5: whether the return type of <paramref name="sub"/> may stand for that of <paramref name="super"/>.</summary>
    public static Conversion ReturnSubstitutability(this TypeContext types, MethodType sub, MethodType super)
    {
        JavaType required = (types.AdaptTo(super, sub) ?? types.Erase(super)).Return;
        if (sub.Return.IsPrimitive || required.IsPrimitive)
            return types.IsSameType(sub.Return, required) ? Conversion.Checked : Conversion.None;
        Conversion conversion = types.ConvertStrictly(sub.Return, required);
        if (conversion.Exists() || types.HaveSameSignature(sub, super))
            return conversion;
        // The JLS asks for the erasure itself; javac takes any subtype of it.
        return types.IsSubtype(sub.Return, types.Erase(required)) ? Conversion.Unchecked : Conversion.None;
    }

    /// <summary>
    /// Of several override-equivalent methods, the index of one whose signature and return type can stand for all, or -1
    /// (JLS 9.9, 15.12.2.5).
    /// </summary>
    public static int IndexOfPreferred(this TypeContext types, IReadOnlyList<MethodType> methods)
    {
        foreach (Conversion least in (ReadOnlySpan<Conversion>)[Conversion.Checked, Conversion.Unchecked])
        {
            for (int i = 0; i < methods.Count; i++)
            {
                MethodType method = methods[i];
                if (methods.All(other => types.IsSubsignature(method, other) && types.ReturnSubstitutability(method, other) >= least))
                    return i;
            }
        }
        return -1;
    }

    /// <summary>The preferred method's type, throwing only what every one of the methods allows.</summary>
    public static MethodType WithCommonThrows(this TypeContext types, MethodType preferred, IReadOnlyList<MethodType> methods)
    {
        JavaType[][] clauses = [.. methods.Select(method => (types.AdaptTo(method, preferred) ?? types.Erase(method)).Throws)];
        IEnumerable<JavaType> common = clauses.SelectMany(clause => clause)
            .Where(thrown => Array.TrueForAll(clauses, clause => Array.Exists(clause, allowed => types.IsSubtype(thrown, allowed))));
        return preferred with { Throws = [.. common.Distinct(TypeEquality.Instance)] };
    }

    private static bool AreSameTypes(this TypeContext types, ReadOnlySpan<JavaType> a, ReadOnlySpan<JavaType> b)
    {
        for (int i = 0; i < a.Length; i++)
        {
            if (a[i] != b[i] && !types.Rules.AreEqualArguments(types, a[i], b[i]))
                return false;
        }
        return true;
    }
}
