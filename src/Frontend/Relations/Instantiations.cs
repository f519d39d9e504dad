namespace Tame.Frontend.Relations;

/// <summary>Supertypes where a type may inherit several instantiations of one class (Smith 4.1.7).</summary>
internal static class Instantiations
{
    /// <summary>Each distinct supertype whose class is <paramref name="ancestor"/>. Wildcards are substituted as they stand.</summary>
    public static ClassType[] InstantiationsOf(this TypeContext types, ClassType type, ClassSymbol ancestor)
    {
        if (type.Class == ancestor)
            return [type];
        ClassType[] declared = types.Classes.DeclaredSupertypes(type.Class, ancestor);
        if (declared.Length == 0 || !type.IsParameterized)
            return declared.Length > 0 && types.IsRaw(type) ? [ancestor.RawType] : declared;
        var seen = new ClassType[declared.Length];
        for (int i = 0; i < seen.Length; i++)
            seen[i] = (ClassType)types.Store.Rewrite(declared[i], new ArgumentsOf(type));
        return seen.Length == 1 ? seen : Distinct(seen);
    }

    /// <summary>The instantiations that any of the types has.</summary>
    public static ClassType[] InstantiationsOf(this TypeContext types, ClassType[] all, ClassSymbol ancestor) =>
        all.Length == 1
            ? types.InstantiationsOf(all[0], ancestor)
            : Distinct(all.SelectMany(type => types.InstantiationsOf(type, ancestor)));

    /// <summary>Whether the type has more instantiations than are listed, so that finding none that fits decides nothing.</summary>
    public static bool HasUnlistedInstantiations(this TypeContext types, ClassType type, ClassSymbol ancestor) =>
        types.Classes.DeclaredSupertypes(type.Class, ancestor).Length == ClassLookup.InstantiationLimit;

    private static ClassType[] Distinct(IEnumerable<ClassType> all) =>
        [.. all.Distinct<ClassType>(TypeEquality.Instance).Take(ClassLookup.InstantiationLimit)];
}
