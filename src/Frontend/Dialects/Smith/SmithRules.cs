using Tame.Frontend.Inference;
using Tame.Frontend.Joins;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Dialects;

/// <summary>The type rules of Smith's <i>Completing the Java Type System</i>.</summary>
/// <param name="hasUnions">The union-based system of chapter 4, and not the join-based one of chapter 5.</param>
internal sealed class SmithRules(bool hasUnions) : InferenceRules
{
    public override bool JoinsOperands => true;

    public override JavaType Join(TypeContext types, ReadOnlySpan<JavaType> parts) =>
        hasUnions ? types.UnionOf(parts) : TightJoin.Of(types, parts);

    public override JavaType CommonSupertype(TypeContext types, JavaType[] parts) => TightJoin.Of(types, parts);

    public override Projection Projection(TypeContext types, Func<TypeVariable, bool> isRestricted) =>
        new TwoBoundedProjection(types, isRestricted, mayRecur: !hasUnions);

    public override bool AreEqualArguments(TypeContext types, JavaType a, JavaType b) => types.AreEquivalent(a, b);

    public override bool DecidesApplicability(Node syntax, Application call, out Application? applicable) =>
        SmithApplication.Decides(syntax, call, out applicable);

    /// <summary>Table 4.1's <c>S↑</c> is the intersection of all direct supertypes, so any inherited instantiation will do.</summary>
    public override bool InheritsArguments(TypeContext types, ClassType super, ClassType sub)
    {
        if (sub.Class == super.Class)
            return ContainsArguments(types, super, sub);
        ClassType[] inherited = sub.HasWildcardArguments && types.WrapsParameters(sub.Class, super.Class)
            ? types.PackedInstantiationsOf(sub, super.Class)
            : types.InstantiationsOf(sub, super.Class);
        if (inherited.Length > 1 && !super.IsProper && sub.IsProper)
            inherited = FirstSatisfiable(types, super, inherited) is { } chosen ? [chosen] : [];
        foreach (ClassType instantiation in inherited)
        {
            if (ContainsArguments(types, super, instantiation))
                return true;
        }
        if (types.HasUnlistedInstantiations(sub, super.Class))
            types.Subtyping.GiveUp(sub, super);
        return false;
    }

    public override string ExplainUndecided(TypeContext types, JavaType sub, JavaType super) =>
        sub is ClassType heir && super is ClassType ancestor && types.HasUnlistedInstantiations(heir, ancestor.Class)
            ? $"{heir.Class.RawType} inherits {ClassLookup.InstantiationLimit} or more instantiations of {ancestor.Class.RawType}"
            : base.ExplainUndecided(types, sub, super);

    public override bool ContainsArguments(TypeContext types, ClassType super, ClassType sub) =>
        super.Has(TypeTraits.Index) || (sub.HasWildcardArguments && sub.Has(TypeTraits.Index))
            ? !new ConstraintReduction(types, []).Contains(super, sub).IsFalse
            : base.ContainsArguments(types, super, sub);

    public override JavaType Capture(TypeContext types, JavaType type) =>
        type is ClassType generic ? types.CaptureWildcards(generic, pins: false) : type;

    /// <summary>Smith 4.1.5 and 5.1.3.</summary>
    public override Bounds CapturedBounds(TypeContext types, ClassType captured, int index, WildcardType wildcard)
    {
        (JavaType upper, JavaType? lower) = types.DeclaredBounds(captured, index);
        JavaType written = types.Unrolled(wildcard);
        if (captured.Arguments[index] is LocalTypeVariable variable)
            variable.Bounds = new Bounds(written, wildcard.Lower);
        // Simplifying a bound that mentions the fresh variables would ask about them, and so capture again, perhaps for ever (4.1.9).
        bool isDeclaredFirst = types.IsInterface(written) || (upper is ClassType declared && written.Is(declared.Class));
        upper = written == ClassType.Object ? upper
            : upper == ClassType.Object ? written
            : upper.Has(TypeTraits.Captured) ? types.Store.Intersection(isDeclaredFirst ? [upper, written] : [written, upper])
            : types.IntersectionOf(written, upper);
        lower = lower is null || wildcard.Lower is null ? lower ?? wildcard.Lower
            : hasUnions ? types.UnionOf([wildcard.Lower, lower])
            : TightJoin.OfLowerBounds(types, wildcard.Lower, lower);
        return new Bounds(upper, lower);
    }

    /// <summary>
    /// The thesis is silent on members. Each instantiation contributes its own, and those with one signature are one method.
    /// </summary>
    public override MethodType[]? SeveralTypes(TypeContext types, JavaType site, MethodSymbol method)
    {
        if (method.IsStatic || (method.Type.Traits & TypeTraits.Variable) == 0
            || (site is ClassType only && types.Classes.DeclaredSupertypes(only.Class, method.Owner).Length < 2))
        {
            return null;
        }
        ClassType[] owners = Array.FindAll(types.InstantiationsOf(types.ClassBounds(site), method.Owner), owner => owner.IsParameterized);
        if (owners.Length < 2)
            return null;
        var all = new List<MethodType>();
        foreach (MethodType next in owners.Select(owner => types.MemberType(owner, method)))
        {
            int same = all.FindIndex(earlier => types.HaveSameSignature(earlier, next));
            if (same < 0)
                all.Add(next);
            else if (!next.Return.IsPrimitive && types.AdaptTo(next, all[same]) is { } adapted)
                all[same] = all[same] with { Return = types.IntersectionOf(all[same].Return, adapted.Return) };
        }
        return [.. all];
    }

    /// <summary>The JLS's solver cannot take back the bounds of an instantiation that fails halfway, so one is picked beforehand.</summary>
    private static ClassType? FirstSatisfiable(TypeContext types, ClassType super, ClassType[] inherited)
    {
        var unknowns = new List<JavaType>();
        super.Mentions(TypeTraits.InferenceVariable, unknowns, static (part, found) =>
        {
            if (part is Unknown && !found.Contains(part))
                found.Add(part);
            return false;
        });
        return Array.Find(inherited, each => !new ConstraintReduction(types, [.. unknowns]).Contains(super, each).IsFalse);
    }
}
