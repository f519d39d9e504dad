namespace Tame.TypeDb.Types;

internal enum Quantifier : byte
{
    Exists,
    ForAll,
}

/// <summary>
/// <c>exists&lt;X extends B&gt; T</c> or <c>forall&lt;X&gt; T</c> (Tate 10.2 and 10.4). The bounds and the body refer to the
/// variables by de Bruijn index, so types that differ only in their variables' names are one handle.
/// </summary>
internal sealed class QuantifiedType : JavaType
{
    internal QuantifiedType(Quantifier quantifier, Bounds[] variables, JavaType body)
        : base(TypeKind.Quantified, TraitsOf(variables, body), HashOf(quantifier, variables, body))
    {
        Quantifier = quantifier;
        Variables = variables;
        Body = body;
        Size = SizeAbove([.. variables.SelectMany(bounds => new[] { bounds.Upper, bounds.Lower })], body);
    }

    public Quantifier Quantifier { get; }

    public Bounds[] Variables { get; }

    public JavaType Body { get; }

    private static TypeTraits TraitsOf(Bounds[] variables, JavaType body) =>
        variables.Aggregate(body.Traits, (traits, bounds) => traits | bounds.Upper.Traits | (bounds.Lower?.Traits ?? TypeTraits.None));

    private static ulong HashOf(Quantifier quantifier, Bounds[] variables, JavaType body) =>
        variables.Aggregate(
            StableHash.Mix((ulong)TypeKind.Quantified + ((ulong)quantifier << 8), body.Hash),
            (hash, bounds) => StableHash.Mix(hash, WildcardType.HashOf(bounds.Upper, bounds.Lower)));
}

/// <summary>Variable <see cref="Index"/> of the quantifier <see cref="Depth"/> levels out; 0 is the nearest.</summary>
internal sealed class BoundVariable : JavaType
{
    internal BoundVariable(int depth, int index)
        : base(TypeKind.BoundVariable, TypeTraits.Index, StableHash.Mix((ulong)TypeKind.BoundVariable + ((ulong)depth << 8), (ulong)index))
    {
        Depth = depth;
        Index = index;
    }

    public int Depth { get; }

    public int Index { get; }
}

/// <summary>A type argument that repeats the wildcard <see cref="Depth"/> levels out; 0 is the nearest (Smith 5.1).</summary>
internal sealed class WildcardReference : JavaType
{
    internal WildcardReference(int depth)
        : base(
            TypeKind.WildcardReference, TypeTraits.Index | TypeTraits.Wildcard,
            StableHash.Mix((ulong)TypeKind.WildcardReference, (ulong)depth)) =>
        Depth = depth;

    public int Depth { get; }
}
