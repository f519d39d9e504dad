using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>A broken restriction, and how to rewrite the declaration.</summary>
internal sealed record Violation(DiagnosticCode Code, string Message);

/// <summary>Tate's four restrictions (4.4, 8.2, 8.3), as tests of types, so that they apply to class files as they do to sources.</summary>
internal static class Restrictions
{
    public static Violation? OfSupertype(TypeContext types, ClassType supertype) => types.BreachInSupertype(supertype) is { } part
        ? new(
            TamedCodes.InheritanceRestriction,
            $"a supertype cannot contain a lower bound, as {supertype} does in {part}; "
                + "write the bound itself there, or give the class a type parameter for it")
        : null;

    public static Violation? OfUpperBound(TypeContext types, JavaType bound) => types.BreachInUpperBound(bound) is { } part
        ? new(
            TamedCodes.ParameterRestriction,
            $"{part} has a lower bound, so in the bound {bound} it must be at a covariant location; "
                + "put `? extends` before each argument that leads to it")
        : null;

    public static Violation? OfLowerBound(TypeContext types, JavaType bound, TypeVariable variable, TypeVariable[] siblings)
    {
        string? fault = siblings.Contains(bound) ? $"{variable} cannot have {bound} as its lower bound; write `{bound} extends {variable}`"
            : types.BreachInLowerBound(bound) is { } part ? $"a lower bound cannot have a bounded wildcard, as {part} does; write `?`"
            : null;
        return fault is null ? null : new(TamedCodes.LowerBoundRestriction, fault);
    }

    /// <summary>Each two of the types must be related, or join concretely.</summary>
    public static Violation? OfIntersection(TypeContext types, JavaType[] parts) =>
        parts.SelectMany((part, index) => parts[..index].Select(earlier => OfPair(types, earlier, part)))
            .FirstOrDefault(found => found is not null);

    /// <summary>The explicit bounds of a wildcard against its implicit ones.</summary>
    public static Violation? OfWildcard(TypeContext types, WildcardType wildcard, ImplicitBounds implied)
    {
        if (wildcard.Upper is { } upper)
        {
            if (Array.Find(implied.Uppers, other => types.IsSubtype(other, upper) && !types.IsSubtype(upper, other)) is { } tighter)
                return new(TamedCodes.EquivalenceRestriction,
                    $"the bound {upper} is above the wildcard's implicit bound {tighter}, so it says nothing; write `?`");
            if (implied.Uppers.Select(other => OfPair(types, upper, other)).FirstOrDefault(found => found is not null) is { } violation)
                return violation;
        }
        return wildcard.Lower is { } lower && Array.Find(implied.Lowers, other => !types.IsSubtype(other, lower)) is { } wider
            ? new(TamedCodes.EquivalenceRestriction,
                $"the bound {lower} is not above the wildcard's implicit lower bound {wider}; write `?`, or a supertype of both")
            : null;
    }

    private static Violation? OfPair(TypeContext types, JavaType a, JavaType b)
    {
        if (types.IsSubtype(a, b) || types.IsSubtype(b, a))
            return null;
        string? reason = types.ClassBounds(a).SelectMany(x => types.ClassBounds(b).Select(y => WhyNotConcrete(types, x, y)))
            .FirstOrDefault(why => why is not null)
            ?? (types.Cast(a, b).Exists() ? null : "no class could extend both; remove one");
        return reason is null ? null : new(TamedCodes.IntersectionRestriction, $"{a} and {b} cannot bound one type: {reason}");
    }

    /// <summary>Figure 15: two types join concretely if they give every common ancestor the same arguments, none from a wildcard.</summary>
    private static string? WhyNotConcrete(TypeContext types, ClassType a, ClassType b)
    {
        if (types.IsSubtype(a, b) || types.IsSubtype(b, a))
            return null;
        (ClassType left, ClassType right) = (types.Capture(a), types.Capture(b));
        foreach (ClassSymbol ancestor in types.Classes.Hierarchy(a.Class).Classes)
        {
            if (types.AsSuper(right, ancestor) is { IsParameterized: true } y
                && types.AsSuper(left, ancestor) is { IsParameterized: true } x
                && !CanonicalForms.AreEquivalent(types, x, y))
                return $"they may give {ancestor.RawType} different arguments; make one a subtype of the other, or use `exists`";
        }
        return Clash(types, a.Class, b.Class) is { } method ? $"their methods {method} return unrelated types; remove one" : null;
    }

    private static MethodSymbol? Clash(TypeContext types, ClassSymbol a, ClassSymbol b) => (
        from owner in types.Classes.Hierarchy(types.Classes.Outline(a).IsInterface ? a : b).Classes
        from method in types.Classes.AbstractAndDefaultMethods(owner)
        from otherOwner in types.Classes.Hierarchy(types.Classes.Outline(a).IsInterface ? b : a).Classes
        from other in types.Classes.Methods(otherOwner, method.Name)
        where other.Is(Modifiers.Public) && !other.IsStatic && types.HaveSameErasure(method.Type, other.Type)
        let results = types.Erase([method.Type.Return, other.Type.Return])
        where results[0] != results[1] && (results[0].IsPrimitive || results[1].IsPrimitive || !types.Cast(results[0], results[1]).Exists())
        select method).FirstOrDefault();
}
