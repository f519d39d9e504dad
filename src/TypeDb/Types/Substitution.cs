namespace Tame.TypeDb.Types;

/// <summary>The substitution [from := to] of JLS 1.3.</summary>
internal readonly struct Substitution(JavaType[] from, JavaType[] to) : ITypeMapping
{
    public TypeTraits Affects => TypeTraits.Variable | TypeTraits.InferenceVariable;

    public JavaType Map(JavaType leaf, int quantifiers)
    {
        for (int i = 0; i < from.Length; i++)
        {
            if (from[i] == leaf)
                return to[i];
        }
        return leaf;
    }
}

/// <summary>Puts a parameterized type's arguments, and those of its enclosing types, for their classes' type parameters.</summary>
internal readonly struct ArgumentsOf(ClassType type) : ITypeMapping
{
    public TypeTraits Affects => TypeTraits.Variable;

    public JavaType Map(JavaType leaf, int quantifiers)
    {
        if (leaf is ClassVariable variable)
        {
            for (ClassType? level = type; level is not null; level = level.Outer)
            {
                if (level.Class == variable.Owner && variable.Index < level.Arguments.Length)
                    return level.Arguments[variable.Index];
            }
        }
        return leaf;
    }
}

/// <summary>Puts types for the variables of the quantifier that has just been removed.</summary>
internal readonly struct Opening(JavaType[] witnesses) : ITypeMapping
{
    public TypeTraits Affects => TypeTraits.Index;

    public JavaType Map(JavaType leaf, int quantifiers) =>
        leaf is BoundVariable bound && bound.Depth == quantifiers ? witnesses[bound.Index] : leaf;
}

/// <summary>The inverse of <see cref="Opening"/>: turns variables into those of a quantifier about to be added.</summary>
internal readonly struct Closing(TypeStore store, JavaType[] variables) : ITypeMapping
{
    public TypeTraits Affects => TypeTraits.Variable;

    public JavaType Map(JavaType leaf, int quantifiers) =>
        Array.IndexOf(variables, leaf) is >= 0 and int index ? store.BoundVariable(quantifiers, index) : leaf;
}
