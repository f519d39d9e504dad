namespace Tame.Frontend.Relations;

/// <summary>How a variable relates to one of its bounds (JLS 18.1.3).</summary>
internal enum BoundKind : byte
{
    Equal,
    Lower,
    Upper,
}

/// <summary>
/// A type that is being solved for. The subtyping engine hands it each bound that a proof needs, so that one engine both
/// answers questions and reduces constraint formulas (JLS 18.2.3, 18.2.4).
/// </summary>
internal abstract class Unknown(ulong hash) : JavaType(TypeKind.Inference, TypeTraits.Local | TypeTraits.InferenceVariable, hash)
{
    /// <summary>False when the bound can be seen at once to be unsatisfiable.</summary>
    public abstract bool Constrain(BoundKind kind, JavaType bound);
}
