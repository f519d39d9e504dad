using System.Text.Json;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Queries;

/// <summary>Gives the subtyping engine's answers their third value, and puts its proofs into words.</summary>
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
        return holds ? types.Subtyping.HasAssumed ? Answer.Undecided : Answer.Yes : isExhausted ? Answer.Undecided : Answer.No;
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
        Answer answer = !step.Holds
            ? Answer.No
            : Array.Exists(premises, premise => premise.Answer == Answer.Undecided) ? Answer.Undecided : Answer.Yes;
        return types.Step(step, answer, types.RuleOf(step, isOpen: false), premises);
    }

    private static Proof Step(this TypeContext types, ProofStep step, Answer answer, (string, string) rule, Proof[] premises) =>
        new(types.Export(step.Left), step.Relation == ProofRelation.Equal, types.Export(step.Right), answer, rule, premises);

    private static string? WhatIsMissing(this TypeContext types, ProofStep step)
    {
        if (step.Left.Kind == TypeKind.Error || step.Right.Kind == TypeKind.Error)
            return "a type in a declaration did not resolve";
        if (step is not { Rule: ProofRule.Inheritance, Left: ClassType sub, Right: ClassType super }
            || types.Classes.IsSubclass(sub.Class, super.Class))
            return null;
        return Array.Find(types.Classes.Hierarchy(sub.Class).Classes, ancestor => types.Classes.Outline(ancestor).IsMissing) is { } missing
            ? $"class {missing} is missing; put its library on the class path"
            : $"a supertype of {sub.Class.RawType} did not resolve";
    }

    private static (string Name, string Reason) RuleOf(this TypeContext types, ProofStep step, bool isOpen)
    {
        string name = JsonNamingPolicy.KebabCaseLower.ConvertName(step.Rule.ToString());
        string not = step.Holds || isOpen ? "" : "not ";
        return (name, step.Rule switch
        {
            ProofRule.None => "no rule relates types of these two forms",
            ProofRule.Reflexivity => "the types are the same",
            ProofRule.Primitive =>
                step.Holds ? "the primitive type widens" : "a primitive type is related only to those it widens to or from",
            ProofRule.Null => "the null type is below every reference type",
            ProofRule.Object => "every reference type is below Object",
            ProofRule.Array => step.Right is ArrayType
                ? "arrays of references are covariant, and arrays of primitives invariant"
                : "an array is an Object, a Cloneable and a Serializable",
            ProofRule.Inheritance => $"{types.Erase(step.Left)} is {not}a subclass of {types.Erase(step.Right)}",
            ProofRule.Containment => types.DescribeContainment(step),
            ProofRule.EqualArguments =>
                $"type arguments that are not wildcards must be equal{(not.Length == 0 ? "" : ", and these are not")}",
            ProofRule.UpperBound => $"{step.Left} is below its upper bound",
            ProofRule.LowerBound => $"{step.Right} is above its lower bound",
            ProofRule.IntersectionOnLeft => "one part of the intersection must be a subtype",
            ProofRule.IntersectionOnRight => "each part of the intersection must be a supertype",
            ProofRule.UnionOnLeft => "each part of the union must be a subtype",
            ProofRule.UnionOnRight => "one part of the union must be a supertype",
            ProofRule.Cycle => "this goal is already being proved, and a cycle proves nothing",
            ProofRule.OpenExistential => "it must hold for fresh variables with the existential's bounds",
            ProofRule.PackExistential => "some types within the bounds must stand for the existential's variables",
            ProofRule.InstantiateUniversal => "it must hold for some instance of the universal type",
            ProofRule.GeneralizeUniversal => "it must hold for fresh variables with the universal's bounds",
            ProofRule.EveryBranch => "it must hold in each branch of the lazy join",
            ProofRule.DeclaredVariance => "each type argument must vary as its parameter is declared to",
            _ => $"by the rule for {name.Replace('-', ' ')}",
        });
    }

    private static string DescribeContainment(this TypeContext types, ProofStep step)
    {
        if (step.Right is not ClassType super || types.AsSuper(types.Capture(step.Left), super.Class) is not { } ancestor)
            return "each type argument must be contained";
        if (!ancestor.IsParameterized)
            return $"{step.Left} has only the raw supertype {ancestor}";
        return TypeEquality.Identical(ancestor, step.Left)
            ? "each type argument must be contained"
            : $"it has the supertype {ancestor}, whose arguments must be contained";
    }
}
