using Tame.Frontend.Relations;

namespace Tame.Frontend.Inference;

/// <summary>Where a bound came from, for messages: an argument of a method, by index, or one of the two constants.</summary>
internal readonly record struct Origin(MethodSymbol? Method, int Index)
{
    public const int DeclaredBound = -1;
    public const int ExpectedType = -2;

    public override string ToString()
    {
        string method = Method is null ? "the call" : Method.IsConstructor ? $"new {Method.Owner.RawType}" : Method.Name.Text;
        return Index switch
        {
            DeclaredBound => "its declared bound",
            ExpectedType => $"the type expected of {method}",
            _ => $"argument {Index + 1} of {method}",
        };
    }
}

internal readonly record struct Bound(BoundKind Kind, JavaType Type, Origin Origin);

/// <summary>An inference variable (JLS 18.1.1) with its bounds. Only its <see cref="BoundSet"/> changes it.</summary>
internal class InferenceVariable(BoundSet set, Name name, int number) : Unknown(StableHash.Mix(name.Hash, (ulong)number))
{
    // A table with thousands of entries gives one variable as many bounds, and searching them would be quadratic.
    private const int IndexedFrom = 16;

    private HashSet<JavaType>[]? index;

    public Name Name => name;

    public List<Bound> Bounds { get; } = [];

    /// <summary>Where in <see cref="Bounds"/> those stand that are not lower bounds, once there are many bounds.</summary>
    public List<int>? OtherThanLower { get; private set; }

    /// <summary>A proper type, once one is known to equal the variable.</summary>
    public JavaType? Instantiation { get; set; }

    /// <summary>JLS 18.1.3: it appears in a <c>throws</c> clause, and so prefers to be unchecked.</summary>
    public bool IsThrown { get; set; }

    /// <summary>Its declared bound is <c>Object</c>, which <see cref="Bounds"/> leaves out.</summary>
    public bool IsUnbounded { get; set; }

    /// <summary>The generic method whose type parameter it stands for, if any, and that parameter's index.</summary>
    public (MethodType? Method, int Index) Parameter { get; set; }

    public override bool Constrain(BoundKind kind, JavaType bound) => set.Add(this, kind, bound);

    public override string ToString() => Instantiation?.ToString() ?? name.Text;

    internal bool TryAdd(Bound bound)
    {
        if (index is null && Bounds.Count >= IndexedFrom)
        {
            index = [new(TypeEquality.Instance), new(TypeEquality.Instance), new(TypeEquality.Instance)];
            Bounds.ForEach(known => index[(int)known.Kind].Add(known.Type));
            OtherThanLower = [.. Enumerable.Range(0, Bounds.Count).Where(i => Bounds[i].Kind != BoundKind.Lower)];
        }
        if (index is not null ? !index[(int)bound.Kind].Add(bound.Type) : Has(bound))
            return false;
        if (bound.Kind != BoundKind.Lower)
            OtherThanLower?.Add(Bounds.Count);
        Bounds.Add(bound);
        return true;
    }

    internal void RemoveLastBound()
    {
        index?[(int)Bounds[^1].Kind].Remove(Bounds[^1].Type);
        if (Bounds[^1].Kind != BoundKind.Lower)
            OtherThanLower?.RemoveAt(OtherThanLower.Count - 1);
        Bounds.RemoveAt(Bounds.Count - 1);
    }

    private bool Has(Bound bound)
    {
        foreach (Bound known in Bounds)
        {
            if (known.Kind == bound.Kind && TypeEquality.Identical(known.Type, bound.Type))
                return true;
        }
        return false;
    }
}

/// <summary>
/// The capture of a wildcard whose bounds mention inference variables (JLS 18.3.2). It takes no bounds of its own: as with any
/// type variable, a constraint on it passes to its wildcard's bounds. It resolves to a captured variable after them.
/// </summary>
internal sealed class PendingCapture(BoundSet set, WildcardType wildcard, int number) : InferenceVariable(set, KnownNames.Empty, number)
{
    public WildcardType Wildcard => wildcard;

    public Bounds Range { get; set; }

    public override string ToString() => Instantiation?.ToString() ?? $"capture of {wildcard}";
}
