using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>
/// VarJ's Figure 6, in the normal form of its Lemma 4: SD-SUPER, then SD-VAR, then SE-PACK. The rules do not say what to pack, so every
/// type at hand is tried, and ⊥ where section 3.1 wants a contravariant argument to narrow without end.
/// </summary>
internal sealed class VarJOracle(ClassLookup classes) : ExistentialOracle(classes)
{
    protected override bool SubExists(Constraint[] context, Existential sub, Existential super)
    {
        context = [.. context, .. sub.Implicit, .. sub.Explicit];
        return Superclasses(sub.Body, super.Body.Class).Any(ancestor =>
        {
            JavaType[] atHand =
            [
                .. ancestor.Arguments.Concat(sub.Variables).Concat(super.Explicit.Concat(super.Implicit).Select(one => one.Bound))
                    .SelectMany(type => Around(context, type)).Append(NullType.Instance)
                    .Where(type => !type.Mentions(super.Variables)).Distinct(TypeEquality.Instance),
            ];
            IEnumerable<JavaType[]> choices = super.Variables.Aggregate(
                (IEnumerable<JavaType[]>)[[]], (all, _) =>
                    all.SelectMany(earlier => atHand.Select(JavaType[] (next) => [.. earlier, next])));
            return choices.Any(witnesses => Packs(context, ancestor, super, witnesses));
        });
    }

    private bool Packs(Constraint[] context, ClassType sub, Existential super, JavaType[] witnesses)
    {
        var packed = (ClassType)Substitute(super.Body, super.Variables, witnesses);
        Variance[] variances = Classes.Outline(sub.Class).Variances ?? new Variance[sub.Arguments.Length];
        // To check that a valid type's own arguments are within their bounds would be the infinite proof of Tate 3.3.
        return variances.Index().All(one => Varies(context, one.Item, sub.Arguments[one.Index], packed.Arguments[one.Index]))
            && Satisfies(context, super.Explicit, super.Variables, witnesses)
            && (TypeEquality.Identical(packed, sub) || Satisfies(context, super.Implicit, super.Variables, witnesses));
    }

    private bool Varies(Constraint[] context, Variance variance, JavaType a, JavaType b) => TypeEquality.Identical(a, b) || variance switch
    {
        Variance.Covariant => Prove(context, a, b),
        Variance.Contravariant => Prove(context, b, a),
        Variance.Invariant => Prove(context, a, b) && Prove(context, b, a),
        _ => true,
    };

    /// <summary>The type, its parts, and its bounds if it is a variable.</summary>
    private static IEnumerable<JavaType> Around(Constraint[] context, JavaType type) => type switch
    {
        null => [],
        WildcardType wildcard => [.. Around(context, wildcard.Upper), .. Around(context, wildcard.Lower)],
        ClassType generic => [type, .. generic.Arguments.SelectMany(argument => Around(context, argument))],
        ArrayType array => [type, .. Around(context, array.Element)],
        _ => [type, .. context.Where(one => one.Variable == type).Select(one => one.Bound)],
    };
}
