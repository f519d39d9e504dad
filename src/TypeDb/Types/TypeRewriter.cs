namespace Tame.TypeDb.Types;

/// <summary>Says which parts of a type a <see cref="TypeRewriter"/> replaces.</summary>
internal interface ITypeMapping
{
    /// <summary>Types with none of these traits are left alone, unvisited.</summary>
    TypeTraits Affects { get; }

    /// <summary>The replacement of a variable or index that lies under <paramref name="quantifiers"/> quantifiers.</summary>
    JavaType Map(JavaType leaf, int quantifiers);
}

/// <summary>Rebuilds a type with its variables replaced, keeping every part that does not change.</summary>
internal static class TypeRewriter
{
    // A large type is mostly the same parts many times over, so each is visited once, and rebuilt once under one set of quantifiers.
    private const int SmallestRemembered = 256;

    public static JavaType Rewrite<TMapping>(
        this TypeStore store, JavaType type, in TMapping mapping, int quantifiers = 0, Dictionary<JavaType, JavaType>? done = null)
        where TMapping : struct, ITypeMapping
    {
        if (!type.Has(mapping.Affects))
            return type;
        if (type.Size < SmallestRemembered)
            return store.Rebuild(type, mapping, quantifiers, null);
        done ??= [];
        if (!done.TryGetValue(type, out JavaType? rewritten))
            done[type] = rewritten = store.Rebuild(type, mapping, quantifiers, done);
        return rewritten;
    }

    private static JavaType Rebuild<TMapping>(
        this TypeStore store, JavaType type, in TMapping mapping, int quantifiers, Dictionary<JavaType, JavaType>? done)
        where TMapping : struct, ITypeMapping
    {
        switch (type)
        {
            case ClassType classType:
                JavaType[] arguments = store.Rewrite(classType.Arguments, mapping, quantifiers, done);
                var outer = (ClassType?)store.RewriteOptional(classType.Outer, mapping, quantifiers, done);
                return arguments == classType.Arguments && outer == classType.Outer
                    ? type
                    : store.Parameterized(classType.Class, arguments, outer);
            case ArrayType array:
                JavaType element = store.Rewrite(array.Element, mapping, quantifiers, done);
                return element == array.Element ? type : store.Array(UpperOf(element));
            case WildcardType wildcard:
                JavaType? upper = store.RewriteOptional(wildcard.Upper, mapping, quantifiers, done);
                JavaType? lower = store.RewriteOptional(wildcard.Lower, mapping, quantifiers, done);
                if (upper == wildcard.Upper && lower == wildcard.Lower)
                    return type;
                return store.Wildcard(upper is WildcardType above ? above.Upper : upper, lower is WildcardType below ? below.Lower : lower);
            case CompoundType compound:
                JavaType[] parts = store.Rewrite(compound.Parts, mapping, quantifiers, done);
                if (parts == compound.Parts)
                    return type;
                parts = Array.ConvertAll(parts, UpperOf);
                return type.Kind == TypeKind.Union ? store.Union(parts) : store.Intersection(parts);
            case QuantifiedType quantified:
                return store.Quantified(
                    quantified.Quantifier,
                    store.Rewrite(quantified.Variables, mapping, quantifiers + 1),
                    store.Rewrite(quantified.Body, mapping, quantifiers + 1));
            default:
                return mapping.Map(type, quantifiers);
        }
    }

    /// <summary>Returns the same array when nothing changes.</summary>
    public static JavaType[] Rewrite<TMapping>(
        this TypeStore store, JavaType[] types, in TMapping mapping, int quantifiers = 0, Dictionary<JavaType, JavaType>? done = null)
        where TMapping : struct, ITypeMapping
    {
        JavaType[] result = types;
        for (int i = 0; i < types.Length; i++)
        {
            JavaType rewritten = store.Rewrite(types[i], mapping, quantifiers, done);
            if (rewritten == types[i])
                continue;
            if (result == types)
                result = [.. types];
            result[i] = rewritten;
        }
        return result;
    }

    public static Bounds Rewrite<TMapping>(this TypeStore store, Bounds bounds, in TMapping mapping, int quantifiers = 0)
        where TMapping : struct, ITypeMapping =>
        new(store.Rewrite(bounds.Upper, mapping, quantifiers), store.RewriteOptional(bounds.Lower, mapping, quantifiers));

    /// <summary>Whether <paramref name="test"/> holds of the type or of any part of it. Variables' bounds are not parts.</summary>
    public static bool Mentions<TState>(
        this JavaType? type, TypeTraits within, TState state, Func<JavaType, TState, bool> test, HashSet<JavaType>? seen = null)
    {
        if (type is null || (within != TypeTraits.None && !type.Has(within)))
            return false;
        if (type.Size >= SmallestRemembered && !(seen ??= new(ReferenceEqualityComparer.Instance)).Add(type))
            return false;
        return test(type, state) || type switch
        {
            ClassType named => AnyMentions(named.Arguments, within, state, test, seen) || named.Outer.Mentions(within, state, test, seen),
            ArrayType array => array.Element.Mentions(within, state, test, seen),
            WildcardType range => range.Upper.Mentions(within, state, test, seen) || range.Lower.Mentions(within, state, test, seen),
            CompoundType compound => AnyMentions(compound.Parts, within, state, test, seen),
            QuantifiedType quantified => quantified.Body.Mentions(within, state, test, seen) || AnyMentions(
                [.. quantified.Variables.Select(bounds => new WildcardType(bounds.Upper, bounds.Lower))], within, state, test, seen),
            _ => false,
        };
    }

    /// <summary>Whether the type mentions any of the variables.</summary>
    public static bool Mentions(this JavaType? type, JavaType[] variables) =>
        variables.Length != 0
        && type.Mentions(
            TypeTraits.Variable | TypeTraits.InferenceVariable, variables, static (part, all) => TypeEquality.Contains(all, part));

    private static bool AnyMentions<TState>(
        JavaType[] types, TypeTraits within, TState state, Func<JavaType, TState, bool> test, HashSet<JavaType>? seen)
    {
        foreach (JavaType type in types)
        {
            if (type.Mentions(within, state, test, seen))
                return true;
        }
        return false;
    }

    private static Bounds[] Rewrite<TMapping>(this TypeStore store, Bounds[] variables, TMapping mapping, int quantifiers)
        where TMapping : struct, ITypeMapping => Array.ConvertAll(variables, bounds => store.Rewrite(bounds, mapping, quantifiers));

    private static JavaType? RewriteOptional<TMapping>(
        this TypeStore store, JavaType? type, in TMapping mapping, int quantifiers, Dictionary<JavaType, JavaType>? done = null)
        where TMapping : struct, ITypeMapping => type is null ? null : store.Rewrite(type, mapping, quantifiers, done);

    // A wildcard put for a variable can land where only a type may stand.
    private static JavaType UpperOf(JavaType type) => type is WildcardType wildcard ? wildcard.Upper ?? ClassType.Object : type;
}
