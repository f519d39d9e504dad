namespace Tame.Frontend.Relations;

/// <summary>Types whose values belong to one of several alternatives: unions (Smith 4.1) and lazy variables (Tate 6.1).</summary>
internal static class Alternation
{
    // Distributing an intersection over its unions is exponential. Past this, the common supertype stands in for them.
    private const int Limit = 256;

    /// <summary>The types, none with alternatives of its own, of which a value has one. Null if there is just the one.</summary>
    public static JavaType[]? Alternatives(this TypeContext types, JavaType type)
    {
        int budget = Limit;
        return type is TypeVariable or CompoundType && Expand(types, type, ref budget) is { } all && budget >= 0 ? all : null;
    }

    /// <summary>The type of what is read from whichever alternative the value has, given its type in each.</summary>
    public static JavaType JoinOfReads(this TypeContext types, JavaType[] each)
    {
        if (Array.Find(each, type => type.IsVoid || type.Kind == TypeKind.Error) is { } useless)
            return useless;
        return Array.TrueForAll(each, type => TypeEquality.Identical(type, each[0]))
            ? each[0]
            : types.Join(Array.ConvertAll(each, Conversions.Boxed));
    }

    /// <summary>The type of what may be stored in every alternative. Null when they differ and one is primitive.</summary>
    public static JavaType? MeetOfWrites(this TypeContext types, JavaType[] each)
    {
        if (Array.Exists(each, type => type.IsPrimitive))
            return Array.Find(each, narrow => Array.TrueForAll(each, type => types.IsSubtype(narrow, type)));
        return Array.Find(each, type => type.Kind == TypeKind.Error) ?? types.Store.Intersection(each);
    }

    /// <summary>What <paramref name="select"/> finds in each alternative, or null if it finds nothing in one.</summary>
    public static T[]? InEach<T>(this JavaType[] alternatives, Func<JavaType, T?> select)
        where T : class
    {
        var found = new T[alternatives.Length];
        for (int i = 0; i < found.Length; i++)
        {
            if (select(alternatives[i]) is not { } one)
                return null;
            found[i] = one;
        }
        return found;
    }

    private static JavaType[]? Expand(TypeContext types, JavaType type, ref int budget)
    {
        if (type is not (TypeVariable or CompoundType) || --budget < 0)
            return null;
        if (types.Rules.Alternatives(type) is { } direct)
        {
            var all = new List<JavaType>(direct.Length);
            foreach (JavaType alternative in direct)
                all.AddRange(Expand(types, alternative, ref budget) ?? [alternative]);
            return [.. all];
        }
        if (type is TypeVariable variable)
            return Expand(types, types.Classes.Bounds(variable).Upper, ref budget);
        JavaType[] parts = ((CompoundType)type).Parts;
        for (int i = 0; i < parts.Length; i++)
        {
            if (Expand(types, parts[i], ref budget) is { } choices)
                return Distribute(types, parts, i, choices, ref budget);
        }
        return null;
    }

    private static JavaType[] Distribute(TypeContext types, JavaType[] parts, int index, JavaType[] choices, ref int budget)
    {
        var all = new List<JavaType>();
        foreach (JavaType choice in choices)
        {
            JavaType one = types.Store.Intersection([.. parts[..index], choice, .. parts[(index + 1)..]]);
            all.AddRange(Expand(types, one, ref budget) ?? [one]);
        }
        return [.. all];
    }
}
