using Tame.Frontend.Relations;

namespace Tame.Frontend.Queries;

/// <summary>Gives the subtyping engine's answers their third value, and turns its proofs into the public ones.</summary>
internal static class Proofs
{
    // A proof that spent its budget is a thousand steps deep, and shows its pattern in the first few.
    private const int DepthOfUndecided = 8;

    public static Answer Decide(this TypeContext types, JavaType sub, JavaType super)
    {
        types.Subtyping.HasAssumed = false;
        return types.Judge(types.IsSubtype(sub, super));
    }

    public static Answer DecideEquivalence(this TypeContext types, JavaType a, JavaType b) =>
        types.Judge(a == b || (!a.IsPrimitive && !b.IsPrimitive && types.Rules.AreEqualArguments(types, a, b)));

    public static Proof Prove(this TypeContext types, JavaType sub, JavaType super)
    {
        var recorder = new ProofRecorder();
        types.Subtyping.Recorder = recorder;
        Answer answer = types.Judge(types.Subtyping.IsSubtype(sub, super));
        types.Subtyping.Recorder = null;
        ProofStep root = recorder.Root ?? throw new InvalidOperationException("A subtype question left no proof.");
        if (answer == Answer.Undecided && !root.Holds)
            return types.Endless(root, 0, types.Rules.ExplainUndecided(types, sub, super));
        Proof proof = types.Export(root, doubts: answer == Answer.Undecided);
        return proof.Answer == answer
            ? proof
            : types.Step(root, answer, ("missing-class", "it rests on a type that is missing"), [.. proof.Premises]);
    }

    private static Answer Judge(this TypeContext types, bool holds)
    {
        bool isExhausted = types.Subtyping.TakeUndecided() is not null;
        bool isInDoubt = holds ? types.Subtyping.HasAssumed : isExhausted;
        return isInDoubt ? Answer.Undecided : holds ? Answer.Yes : Answer.No;
    }

    private static Proof Endless(this TypeContext types, ProofStep step, int depth, string cause) =>
        depth == DepthOfUndecided || step.Premises.Find(premise => !premise.Holds) is not { } open
            ? types.Step(step, Answer.Undecided, ("budget", cause), [])
            : types.Step(step, Answer.Undecided, types.RuleOf(step, isOpen: true), [types.Endless(open, depth + 1, cause)]);

    private static Proof Export(this TypeContext types, ProofStep step, bool doubts)
    {
        if (doubts && step.Holds && types.WhatIsMissing(step) is { } missing)
            return types.Step(step, Answer.Undecided, ("missing-class", missing), []);
        Proof[] premises = [.. step.Premises.Select(premise => types.Export(premise, doubts))];
        bool restsOnDoubt = Array.Exists(premises, premise => premise.Answer == Answer.Undecided);
        Answer answer = !step.Holds ? Answer.No : restsOnDoubt ? Answer.Undecided : Answer.Yes;
        return types.Step(step, answer, types.RuleOf(step, isOpen: false), premises);
    }

    private static Proof Step(this TypeContext types, ProofStep step, Answer answer, (string, string) rule, Proof[] premises) =>
        new(types.Export(step.Left), step.Relation == ProofRelation.Equal, types.Export(step.Right), answer, rule, premises);
}
