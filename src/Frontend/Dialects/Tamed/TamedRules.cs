using Tame.Frontend.Joins;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>The type rules of Tate, Leung and Lerner, "Taming Wildcards in Java's Type System".</summary>
internal sealed class TamedRules : ExistentialRules
{
    protected override bool WidensWitnesses => false;

    public override JavaType Join(TypeContext types, ReadOnlySpan<JavaType> parts) => LazyJoin.Of(types, parts);

    public override JavaType[]? Alternatives(JavaType type) => (type as LazyVariable)?.Alternatives;

    /// <summary>
    /// Section 6.2: the join is the most precise instantiation of a variable that is only ever read, and is safe only there.
    /// </summary>
    public override JavaType JoinLowerBounds(TypeContext types, JavaType[] bounds, MethodType? method, int index) =>
        method is not null && IsOnlyRead(types, method, method.TypeParameters[index])
            ? types.Join(bounds)
            : LeastUpperBound.Of(types, bounds);

    public override bool AreEqualArguments(TypeContext types, JavaType a, JavaType b) => CanonicalForms.AreEquivalent(types, a, b);

    // Section 8.3: a captured variable is equivalent only to itself, even when its two bounds meet.
    public override JavaType Capture(TypeContext types, JavaType type) => type switch
    {
        ClassType generic => types.CaptureWildcards(generic, pins: false),
        LazyJoin join => join.Open(types),
        _ => base.Capture(types, type),
    };

    public override Bounds CapturedBounds(TypeContext types, ClassType captured, int index, WildcardType wildcard) =>
        ImplicitBounds.Of(types, captured, index).With(types, wildcard.Upper, wildcard.Lower);

    public override bool? ProveByOwnRule(TypeContext types, JavaType sub, JavaType super, bool mayCapture)
    {
        if (sub is LazyJoin join)
        {
            return super.IsProper
                ? types.Subtyping.By(ProofRule.EveryBranch) && Array.TrueForAll(join.Parts, part => types.IsSubtype(part, super))
                : mayCapture ? types.IsSubtype(join.Open(types), super) : null;
        }
        // An unknown cannot be solved once for each branch. A capture's bounds may mention the variable, and θ does not reach into them.
        if (sub is LazyVariable below && super.IsProper)
            return below.IsSubtypeOf(super) ? true : super.Has(TypeTraits.Captured) ? null : false;
        if (super is LazyVariable above && sub.IsProper)
            return above.IsSupertypeOf(sub) ? true : sub.Has(TypeTraits.Captured) ? null : false;
        return base.ProveByOwnRule(types, sub, super, mayCapture);
    }

    public override JavaType TargetOfDiamond(TypeContext types, ClassSymbol created, QuantifiedType target) =>
        Universals.TargetOfDiamond(types, created, target);

    public override JavaType Denote(TypeContext types, JavaType type) => LazyRemoval.Of(types, type);

    /// <summary>
    /// The Subtyping Theorem makes the proof finite, however long. Only a declaration that is itself an error can void it, and a
    /// proof that runs away over one is rejected as Java rejects infinite proofs.
    /// </summary>
    public override Overrun OnOverrun(TypeContext types, JavaType sub, JavaType super) =>
        new Divergence(types, sub, super).BreaksRestriction ? Overrun.No : Overrun.Continue;

    protected override void AddImplicitBounds(TypeContext types, LocalTypeVariable[] variables, JavaType body) =>
        ImplicitBounds.AddTo(types, variables, body);

    private static bool IsOnlyRead(TypeContext types, MethodType method, LocalTypeVariable variable) =>
        method.Parameters.Append(method.Return).SelectMany(type => types.LocationsIn(type))
            .All(location => location.Part != variable || location.Variance == Variance.Covariant)
        && !method.TypeParameters.Any(other => other != variable && other.Bounds.Upper.Mentions([variable]));
}
