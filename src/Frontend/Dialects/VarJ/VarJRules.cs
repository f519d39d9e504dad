using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>The type rules of Altidor, Reichenbach and Smaragdakis, "Java Wildcards Meet Definition-Site Variance".</summary>
internal sealed class VarJRules : ExistentialRules
{
    protected override bool WidensWitnesses => true;

    public override bool ContainsArguments(TypeContext types, ClassType super, ClassType sub) =>
        super.Arguments.Length > 0 && types.Classes.Outline(super.Class).Variances is { } variances
            ? new VariantContainment(types, variances, super, sub).Holds()
            : base.ContainsArguments(types, super, sub);

    public override bool AreEqualArguments(TypeContext types, JavaType a, JavaType b)
    {
        // To vary both ways is to be equal, so one pass over the arguments does for two proofs.
        if (a is ClassType { HasWildcardArguments: false, Outer: null } x && b is ClassType { HasWildcardArguments: false, Outer: null } y
            && x.Class == y.Class && x.Arguments.Length == y.Arguments.Length && types.Classes.Outline(x.Class).Variances is { } variances)
        {
            return x.Arguments.Index()
                .All(one => variances[one.Index] == Variance.Bivariant || AreEqualArguments(types, one.Item, y.Arguments[one.Index]));
        }
        return types.AreEquivalent(a, b);
    }

    public override Bounds CapturedBounds(TypeContext types, ClassType captured, int index, WildcardType wildcard)
    {
        Bounds bounds = base.CapturedBounds(types, captured, index, wildcard);
        return types.DeclaredBounds(captured, index).Lower is not { } declared
            ? bounds
            : bounds with { Lower = bounds.Lower is { } written ? types.Store.Union([written, declared]) : declared };
    }

    /// <summary>
    /// The function <c>sift</c> of Figure 7: an argument is opened only if the formal fixes every type parameter that it mentions.
    /// </summary>
    public override bool MayCaptureFor(TypeContext types, JavaType formal, LocalTypeVariable[] parameters)
    {
        var occurrences = new Occurrences(types);
        return Array.TrueForAll(
            parameters, parameter => !formal.Mentions([parameter]) || occurrences.Of(parameter, formal) == Variance.Invariant);
    }

    /// <summary>Section 5: a value of <c>Source&lt;Object&gt;</c> is known only to be a <c>Source&lt;? extends Object&gt;</c>.</summary>
    public override Conversion Narrow(TypeContext types, JavaType from, JavaType to)
    {
        (JavaType known, JavaType wanted) = (AsWildcards(types, from), AsWildcards(types, to));
        if (known == from && wanted == to)
            return types.Narrowing(from, to);
        if (!new Castability(types).CanNarrow(known, wanted))
            return Conversion.None;
        bool isChecked = to.IsReifiable()
            || (to is ClassType target && types.IsSubtype(types.ImpliedParameterization(known, target.Class), target));
        return isChecked ? Conversion.Checked : Conversion.Unchecked;
    }

    /// <summary>The type itself if no variance is declared for its arguments.</summary>
    private static JavaType AsWildcards(TypeContext types, JavaType type)
    {
        switch (type)
        {
            case ClassType { Arguments.Length: > 0 } generic when types.Classes.Outline(generic.Class).Variances is { } variances:
                return types.Store.Parameterized(generic.Class, [.. generic.Arguments.Zip(variances, Loosened)], generic.Outer);
            case ClassType { Outer: { } outer } inner when AsWildcards(types, outer) is ClassType loose && loose != outer:
                return types.Store.Parameterized(inner.Class, inner.Arguments, loose);
            case ArrayType array when AsWildcards(types, array.Element) is var element && element != array.Element:
                return types.Store.Array(element);
            case IntersectionType all when Array.ConvertAll(all.Parts, part => AsWildcards(types, part)) is var parts
                && !parts.SequenceEqual(all.Parts):
                return types.Store.Intersection(parts);
            case TypeVariable or QuantifiedType when types.UpperBound(type) is var bound && AsWildcards(types, bound) is var loose
                && loose != bound:
                return loose;
            default:
                return type;
        }

        JavaType Loosened(JavaType argument, Variance variance) => variance switch
        {
            Variance.Invariant => argument,
            Variance.Covariant => types.Store.Wildcard(argument is WildcardType wildcard ? wildcard.Upper : argument, null),
            Variance.Contravariant => types.Store.Wildcard(null, argument is WildcardType wildcard ? wildcard.Lower : argument),
            _ => WildcardType.Unbounded,
        };
    }
}
