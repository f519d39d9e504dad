using Tame.Frontend.Joins;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>
/// Relates two parameterizations of a class with declared variance: SD-VAR widens the arguments, then SE-PACK hides some of them
/// behind the supertype's wildcards (VarJ, Figure 6). The types in between are the witnesses.
/// </summary>
internal readonly struct VariantContainment(TypeContext types, Variance[] variances, ClassType super, ClassType sub)
{
    public bool Holds()
    {
        types.Subtyping.By(ProofRule.DeclaredVariance);
        if (sub.Arguments.Length != super.Arguments.Length)
            return false;
        bool needsWitnesses = false;
        for (int i = 0; i < variances.Length; i++)
        {
            bool isEntangled = IsEntangledWildcard(i);
            needsWitnesses |= isEntangled;
            bool holds = super.Arguments[i] is not WildcardType wildcard ? Varies(i, super.Arguments[i])
                : variances[i] == Variance.Invariant ? Contains(i, sub.Arguments[i])
                : isEntangled || FitsLoosely(i, wildcard);
            if (!holds)
                return false;
        }
        return (!needsWitnesses || HasWitnesses()) && (super.Outer is not { } outer || (sub.Outer is { } own && IsSubtype(own, outer)));
    }

    private bool IsEntangledWildcard(int index) =>
        super.Arguments[index] is WildcardType && Occurrences.IsEntangled(types, super.Class, index);

    /// <summary>The judgement v(T; U) of section 4.1, from the subtype's argument to <paramref name="wanted"/>.</summary>
    private bool Varies(int index, JavaType wanted) => variances[index] switch
    {
        Variance.Invariant => types.Subtyping.Contains(wanted, sub.Arguments[index]),
        Variance.Covariant => IsSubtype(RangeOf(index).Upper, wanted),
        Variance.Contravariant => RangeOf(index).Lower is { } lower && IsSubtype(wanted, lower),
        _ => true,
    };

    /// <summary>
    /// Boundary analysis (section 5): a covariant argument can widen until it is above any lower bound, and a contravariant one narrow
    /// until it is below any upper bound, so those bounds are useless. The witness must still be within the declared bounds.
    /// </summary>
    private bool FitsLoosely(int index, WildcardType wildcard)
    {
        Bounds declared = types.DeclaredBounds(super, index);
        bool isInhabited = (wildcard.Lower is null || IsSubtype(wildcard.Lower, declared.Upper))
            && (wildcard.Upper is null || declared.Lower is null || IsSubtype(declared.Lower, wildcard.Upper));
        JavaType? bound = variances[index] == Variance.Contravariant ? wildcard.Lower : wildcard.Upper;
        return isInhabited ? bound is null || Varies(index, bound) : Contains(index, sub.Arguments[index]);
    }

    /// <summary>Where bounds mention type parameters no shortcut is sound (section 3.2), so candidates are tried against them.</summary>
    private bool HasWitnesses()
    {
        bool mayWiden = sub.IsProper && super.IsProper && !sub.HasWildcardArguments;
        var candidates = new List<JavaType>[variances.Length];
        for (int i = 0; i < candidates.Length; i++)
        {
            candidates[i] = super.Arguments[i] is not WildcardType wildcard ? [super.Arguments[i]]
                : mayWiden && variances[i] != Variance.Invariant && IsEntangledWildcard(i) ? CandidatesFor(i, wildcard)
                : [sub.Arguments[i]];
        }
        foreach (JavaType[] witnesses in Choices.Of(candidates).Take(Choices.Limit))
        {
            if (AreWitnesses(witnesses))
                return true;
        }
        return false;
    }

    private List<JavaType> CandidatesFor(int index, WildcardType wildcard)
    {
        JavaType offered = sub.Arguments[index];
        List<JavaType?> found = [offered, wildcard.Lower, wildcard.Upper];
        if (Variance.Covariant.IsAtMost(variances[index]))
        {
            JavaType above = wildcard.Lower is null ? offered : LeastUpperBound.Of(types, [offered, wildcard.Lower]);
            found.Add(above);
            foreach (ClassSymbol ancestor in types.ClassBounds(above).Select(bound => bound.Class).ToArray())
            {
                foreach (ClassSymbol next in types.Classes.Hierarchy(ancestor).Classes)
                    found.Add(types.AsSuper(above, next));
            }
        }
        if (Variance.Contravariant.IsAtMost(variances[index]) && wildcard.Upper is { } upper)
            found.Add(types.Store.Intersection([offered, upper]));
        found.AddRange([.. sub.Arguments, NullType.Instance]);
        return [.. found.OfType<JavaType>().Distinct(TypeEquality.Instance)];
    }

    private bool AreWitnesses(JavaType[] witnesses)
    {
        bool isWidened = false;
        for (int i = 0; i < witnesses.Length; i++)
        {
            bool isKept = TypeEquality.Identical(witnesses[i], sub.Arguments[i]);
            if (variances[i] != Variance.Invariant && IsEntangledWildcard(i)
                && !(Contains(i, witnesses[i]) && (isKept || Varies(i, witnesses[i]))))
                return false;
            isWidened |= !isKept && variances[i] != Variance.Invariant;
        }
        // The subtype is valid, so its own arguments are within their bounds.
        return !isWidened || AreWithinBounds(types.Store.Parameterized(super.Class, witnesses, sub.Outer));
    }

    private bool AreWithinBounds(ClassType widened)
    {
        for (int i = 0; i < variances.Length; i++)
        {
            if (!IsEntangledWildcard(i))
                continue;
            // What an uncaptured wildcard hides is known to be within the old bounds only.
            if (widened.Arguments[i] is WildcardType || !types.Subtyping.IsWithin(widened.Arguments[i], types.DeclaredBounds(widened, i)))
                return false;
        }
        return true;
    }

    // A wildcard is left uncaptured only where an unknown must not be solved to its capture.
    private Bounds RangeOf(int index) => sub.Arguments[index] is WildcardType wildcard
        ? new Bounds(wildcard.Upper ?? types.Erase(types.DeclaredBounds(sub, index).Upper), wildcard.Lower)
        : new Bounds(sub.Arguments[index], sub.Arguments[index]);

    private bool Contains(int index, JavaType witness) => types.Subtyping.Contains(super.Arguments[index], witness);

    private bool IsSubtype(JavaType a, JavaType b) => types.Subtyping.IsSubtypeWithoutCapture(a, b);
}
