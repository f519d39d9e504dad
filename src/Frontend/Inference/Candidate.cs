namespace Tame.Frontend.Inference;

/// <summary>The three phases of overload resolution (JLS 15.12.2.2 to 15.12.2.4).</summary>
internal enum Phase : byte
{
    Strict,
    Loose,
    VariableArity,
}

/// <summary>A method or constructor, with its type as a member of the type that was searched.</summary>
internal readonly record struct Candidate(MethodSymbol Method, MethodType Type)
{
    public bool IsErroneous => Type.Traits.HasFlag(TypeTraits.Error);

    public bool Accepts(int arity, Phase phase) => phase == Phase.VariableArity
        ? Method.IsVarargs && arity >= Type.Parameters.Length - 1
        : arity == Type.Parameters.Length;

    /// <summary>The type of the parameter that takes argument <paramref name="index"/>.</summary>
    public static JavaType Formal(MethodType type, int index, Phase phase) =>
        phase != Phase.VariableArity || index < type.Parameters.Length - 1 ? type.Parameters[index]
        : type.Parameters[^1] is ArrayType array ? array.Element
        : ErrorType.Instance;
}
