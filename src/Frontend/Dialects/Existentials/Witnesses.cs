using Tame.Frontend.Joins;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>
/// Finds types for a quantifier's variables, by matching its body with the other side of a goal (Tate, Figure 26). Matching only
/// proposes: the caller proves the goal for what it finds, so that a loose match costs nothing in soundness.
/// </summary>
internal sealed class Witnesses
{
    // Matching climbs to supertypes on both sides, so under expansive inheritance the pairs grow for ever.
    private const int PairLimit = 500;

    private readonly TypeContext types;
    private readonly LocalTypeVariable[] variables;
    private readonly JavaType body;
    private readonly List<JavaType>[] candidates;
    private readonly bool triesAlternatives;
    private readonly List<(JavaType Pattern, JavaType Actual)> pairs = [];

    /// <param name="types">The check.</param>
    /// <param name="type">An existential on the right of the goal, or a universal on its left.</param>
    /// <param name="other">The other side.</param>
    /// <param name="widens">Whether types above and below the matched ones are worth trying.</param>
    public Witnesses(TypeContext types, QuantifiedType type, JavaType other, bool widens)
    {
        this.types = types;
        (variables, body) = Quantifiers.Skolemize(types, type);
        candidates = Array.ConvertAll(variables, _ => new List<JavaType>());
        // A failed attempt would leave its bounds on the unknowns.
        triesAlternatives = widens && type.IsProper && other.IsProper;
        Match(body, other);
        for (int i = 0; i < variables.Length; i++)
            AddFromBounds(candidates[i], variables[i].Bounds);
    }

    /// <summary>Whether <paramref name="holds"/> of the body for some witnesses within their bounds.</summary>
    public bool Any(Func<JavaType, bool> holds) => Choices.Of(candidates)
        .Take(triesAlternatives ? Choices.Limit : 1)
        .Any(witnesses => holds(types.Substitute(body, variables, witnesses)) && AreWithinBounds(witnesses));

    private bool AreWithinBounds(JavaType[] witnesses)
    {
        var substitution = new Substitution(variables, witnesses);
        return witnesses.Zip(variables)
            .All(pair => types.Subtyping.IsWithin(pair.First, types.Store.Rewrite(pair.Second.Bounds, substitution)));
    }

    private void Match(JavaType? pattern, JavaType? actual)
    {
        if (pattern is null || actual is null || !pattern.Mentions(variables) || !IsNew(pattern, actual))
            return;
        switch (pattern, actual)
        {
            case (WildcardType wildcard, WildcardType other):
                Match(wildcard.Upper, other.Upper);
                Match(wildcard.Lower, other.Lower);
                break;
            case (WildcardType wildcard, _):
                Match(wildcard.Upper, actual);
                Match(wildcard.Lower, actual);
                break;
            case (_, WildcardType other):
                Match(pattern, other.Lower);
                Match(pattern, other.Upper);
                break;
            case (LocalTypeVariable variable, _):
                Add(candidates[Array.IndexOf(variables, variable)], actual);
                break;
            case (IntersectionType all, _):
                Array.ForEach(all.Parts, part => Match(part, actual));
                break;
            case (ArrayType array, _):
                Match(array.Element, types.ElementType(actual));
                break;
            case (_, UnionType any):
                Array.ForEach(any.Parts, part => Match(pattern, part));
                break;
            case (QuantifiedType quantified, _):
                Match(quantified.Body, (actual as QuantifiedType)?.Body ?? actual);
                break;
            case (ClassType generic, _) when types.AsSuper(actual, generic.Class) is { } ancestor:
                MatchArguments(generic, ancestor);
                break;
            case (ClassType generic, ClassType above):
                MatchArguments(types.AsSuper(generic, above.Class), above);
                break;
        }
        // Under a wildcard or a variant parameter, what fits may be a bound of the variable that stands there.
        if (triesAlternatives && actual is TypeVariable inner && pattern is not WildcardType)
        {
            Match(pattern, types.Classes.Bounds(inner).Lower);
            Match(pattern, types.Classes.Bounds(inner).Upper);
        }
    }

    private bool IsNew(JavaType pattern, JavaType actual)
    {
        if (pairs.Count == PairLimit
            || pairs.Exists(pair => TypeEquality.Identical(pair.Pattern, pattern) && TypeEquality.Identical(pair.Actual, actual)))
            return false;
        pairs.Add((pattern, actual));
        return true;
    }

    private void MatchArguments(ClassType? pattern, ClassType actual)
    {
        foreach ((JavaType formal, JavaType argument) in (pattern?.Arguments ?? []).Zip(actual.Arguments))
            Match(formal, argument);
        Match(pattern?.Outer, actual.Outer);
    }

    private void AddFromBounds(List<JavaType> found, Bounds bounds)
    {
        JavaType? lower = bounds.Lower.Mentions(variables) ? null : bounds.Lower;
        JavaType upper = bounds.Upper.Mentions(variables) ? ClassType.Object : bounds.Upper;
        JavaType[] matched = [.. found];
        Add(found, lower);
        if (triesAlternatives && matched.Length > 0)
        {
            Add(found, LeastUpperBound.Of(types, lower is null ? matched : [.. matched, lower]));
            Add(found, types.Store.Intersection(upper == ClassType.Object ? matched : [.. matched, upper]));
        }
        Add(found, upper);
        Add(found, NullType.Instance);
    }

    // A variable of a nested quantifier must not escape it.
    private static void Add(List<JavaType> found, JavaType? candidate)
    {
        if (candidate is not null && !Quantifiers.Escapes(candidate) && !found.Contains(candidate, TypeEquality.Instance))
            found.Add(candidate);
    }
}
