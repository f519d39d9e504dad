using Tame.Frontend.Relations;

namespace Tame.Frontend.Joins;

/// <summary>
/// A variable of an opened lazy join (Tate 6.1), which in each branch stands for one of its alternatives. Its constraints cannot be
/// listed, only tested; its bounds are those that member lookup and inference need, and are worked out when they do.
/// </summary>
internal sealed class LazyVariable(TypeContext types, Branches branches, JavaType[] alternatives)
    : CapturedVariable(types.Store.Wildcard(types.Store.Union(alternatives), null))
{
    private readonly List<JavaType> provedAbove = [];
    private readonly List<JavaType> provedBelow = [];

    public Branches Branches => branches;

    public JavaType[] Alternatives => alternatives;

    /// <summary>The supertypes that a check has relied on so far (Tate 6.3).</summary>
    public IReadOnlyList<JavaType> ProvedAbove => provedAbove;

    public IReadOnlyList<JavaType> ProvedBelow => provedBelow;

    public bool IsSubtypeOf(JavaType super) => Proved(provedAbove, super, branch => IsSubtypeIn(branch, this, super));

    public bool IsSupertypeOf(JavaType sub) => Proved(provedBelow, sub, branch => IsSubtypeIn(branch, sub, this));

    protected override Bounds ComputeBounds()
    {
        Bounds = new Bounds(branches.UpperBoundOf(alternatives));
        provedAbove.Add(Bounds.Upper);
        IEnumerable<JavaType?> below = alternatives.Select(each => each is CapturedVariable captured ? captured.Bounds.Lower : each);
        return Bounds with { Lower = below.FirstOrDefault(lower => lower is not null && IsSupertypeOf(lower)) };
    }

    private bool Proved(List<JavaType> proved, JavaType bound, Func<int, bool> holdsIn)
    {
        types.Subtyping.By(ProofRule.EveryBranch);
        if (!Enumerable.Range(0, alternatives.Length).All(holdsIn))
            return false;
        if (!proved.Contains(bound, TypeEquality.Instance))
            proved.Add(bound);
        return true;
    }

    private bool IsSubtypeIn(int branch, JavaType sub, JavaType super) =>
        types.Subtyping.IsSubtypeWithoutCapture(branches.In(branch, sub), branches.In(branch, super));
}
