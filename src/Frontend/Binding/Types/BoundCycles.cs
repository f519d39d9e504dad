namespace Tame.Frontend.Binding;

/// <summary>JLS 4.4: a type variable may not depend on itself.</summary>
internal static class BoundCycles
{
    /// <summary>Whether following upper bounds, or else lower ones, from variable <paramref name="start"/> returns to it.</summary>
    public static bool Reaches(int start, TypeVariable[] variables, Bounds[] bounds, bool isUpper)
    {
        if (BoundOf(start) is not (TypeVariable or CompoundType or ArrayType))
            return false;
        var seen = new bool[variables.Length];
        var pending = new Stack<JavaType?>([BoundOf(start)]);
        while (pending.TryPop(out JavaType? bound))
        {
            if (bound is CompoundType compound)
            {
                Array.ForEach(compound.Parts, pending.Push);
            }
            else if (bound is ArrayType array && isUpper)
            {
                // `T extends T[]` would have no erasure.
                pending.Push(array.Element);
            }
            else if (bound is TypeVariable variable && Array.IndexOf(variables, variable) is >= 0 and int index && !seen[index])
            {
                seen[index] = true;
                pending.Push(BoundOf(index));
            }
        }
        return seen[start];

        JavaType? BoundOf(int index) => isUpper ? bounds[index].Upper : bounds[index].Lower;
    }
}
