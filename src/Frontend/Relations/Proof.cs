namespace Tame.Frontend.Relations;

internal enum ProofRelation : byte
{
    Subtype,
    Equal,
}

/// <summary>The rule that decided a step of a proof, or that was tried last.</summary>
internal enum ProofRule : byte
{
    /// <summary>No rule relates types of these two forms.</summary>
    None,
    Reflexivity,
    Primitive,
    Null,
    Object,
    Array,
    Inheritance,
    Containment,
    EqualArguments,
    UpperBound,
    LowerBound,
    IntersectionOnLeft,
    IntersectionOnRight,
    UnionOnLeft,
    UnionOnRight,
    OpenExistential,
    PackExistential,
    InstantiateUniversal,
    GeneralizeUniversal,

    /// <summary>A goal about a lazy join, or about one of its variables, holds if it holds in each branch (Tate 6.1).</summary>
    EveryBranch,
    DeclaredVariance,
    Cycle,
    Budget,
}

/// <summary>One goal, with the goals that were tried for it.</summary>
internal sealed class ProofStep(JavaType left, ProofRelation relation, JavaType right)
{
    public JavaType Left => left;

    public ProofRelation Relation => relation;

    public JavaType Right => right;

    public ProofRule Rule { get; set; }

    public bool Holds { get; set; }

    public List<ProofStep> Premises { get; } = [];
}

/// <summary>Builds the tree of goals that the subtyping engine visits.</summary>
internal sealed class ProofRecorder
{
    private readonly Stack<ProofStep> open = new();

    /// <summary>The last outermost goal.</summary>
    public ProofStep? Root { get; private set; }

    public void Open(JavaType left, ProofRelation relation, JavaType right)
    {
        var step = new ProofStep(left, relation, right);
        if (open.TryPeek(out ProofStep? parent))
            parent.Premises.Add(step);
        else
            Root = step;
        open.Push(step);
    }

    public void Apply(ProofRule rule)
    {
        if (open.TryPeek(out ProofStep? step))
            step.Rule = rule;
    }

    public bool Close(bool holds)
    {
        ProofStep step = open.Pop();
        step.Holds = holds;
        // Alternatives that failed are no part of a proof.
        if (holds)
            step.Premises.RemoveAll(premise => !premise.Holds);
        return holds;
    }
}
