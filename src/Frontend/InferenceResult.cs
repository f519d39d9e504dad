namespace Tame.Frontend;

/// <summary>What inference found for one call. Immutable.</summary>
public sealed class InferenceResult
{
    internal InferenceResult(TypeRef[] typeArguments, TypeRef? type, string? failure) =>
        (TypeArguments, Type, Failure) = (typeArguments.AsReadOnly(), type, failure);

    /// <summary>One per type parameter; empty if inference failed.</summary>
    public IReadOnlyList<TypeRef> TypeArguments { get; }

    /// <summary>The type of the call, after capture; null if inference failed.</summary>
    public TypeRef? Type { get; }

    /// <summary>Why no type arguments fit, for people; null if some do.</summary>
    public string? Failure { get; }
}
