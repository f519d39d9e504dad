namespace Tame.Frontend;

/// <summary>One step of a subtype proof, with the steps that it rests on. Immutable.</summary>
public sealed class Proof
{
    internal Proof(TypeRef left, bool isEquality, TypeRef right, Answer answer, (string Name, string Reason) rule, Proof[] premises)
    {
        (Left, IsEquality, Right, Answer) = (left, isEquality, right, answer);
        (Rule, Reason, Premises) = (rule.Name, rule.Reason, premises.AsReadOnly());
    }

    /// <summary>The type that is to be below, or equal to, <see cref="Right"/>.</summary>
    public TypeRef Left { get; }

    /// <summary>The goal is that two type arguments are equal, rather than that one type is a subtype of the other.</summary>
    public bool IsEquality { get; }

    /// <summary>The type that is to be above, or equal to, <see cref="Left"/>.</summary>
    public TypeRef Right { get; }

    /// <summary>Whether the goal holds.</summary>
    public Answer Answer { get; }

    /// <summary>The rule that decided the goal or was tried last, such as <c>containment</c> or <c>upper-bound</c>.</summary>
    public string Rule { get; }

    /// <summary>What the rule says of this goal, for people.</summary>
    public string Reason { get; }

    /// <summary>What proves the goal; or, if it fails, all that was tried. A proof that keeps growing is cut short.</summary>
    public IReadOnlyList<Proof> Premises { get; }

    /// <summary>This step alone, on one line.</summary>
    public override string ToString() => $"{Left.ToShortString()} {(IsEquality ? "=" : "<:")} {Right.ToShortString()}  [{Rule}] {Reason}";
}
