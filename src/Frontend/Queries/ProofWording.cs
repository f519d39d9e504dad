using System.Text.Json;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Queries;

/// <summary>Puts the steps of a proof into words.</summary>
internal static class ProofWording
{
    public static string? WhatIsMissing(this TypeContext types, ProofStep step)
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

    public static (string Name, string Reason) RuleOf(this TypeContext types, ProofStep step, bool isOpen)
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
