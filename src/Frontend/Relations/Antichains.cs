namespace Tame.Frontend.Relations;

/// <summary>Keeps the parts of a meet or a join free of those that another makes redundant.</summary>
internal static class Antichains
{
    /// <summary>False if one of the <paramref name="kept"/> absorbs <paramref name="part"/>; else removes those that it absorbs.</summary>
    public static bool MakeRoom(
        this TypeContext types, List<JavaType> kept, JavaType part, Func<TypeContext, JavaType, JavaType, bool> absorbs)
    {
        foreach (JavaType other in kept)
        {
            if (absorbs(types, other, part))
                return false;
        }
        int count = 0;
        for (int i = 0; i < kept.Count; i++)
        {
            if (!absorbs(types, part, kept[i]))
                kept[count++] = kept[i];
        }
        kept.RemoveRange(count, kept.Count - count);
        return true;
    }
}
