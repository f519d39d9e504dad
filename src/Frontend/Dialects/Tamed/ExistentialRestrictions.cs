using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>What keeps subtyping decidable for written existential types (Tate 10.2).</summary>
internal static class ExistentialRestrictions
{
    /// <summary>Whether the variable occurs in an explicit constraint, of a wildcard or a quantifier, inside the type.</summary>
    public static bool IsInBound(JavaType type, JavaType variable) =>
        type.Mentions(TypeTraits.Variable, variable, static (part, wanted) => part is WildcardType && part.Mentions([wanted]));

    /// <summary>No bound variable stands at a covariant location, or in a type at a contravariant one.</summary>
    public static bool AllowsUpperBound(TypeContext types, JavaType bound, JavaType[] variables) =>
        types.LocationsIn(bound).TrueForAll(location => location.Variance switch
        {
            Variance.Covariant => !variables.Contains(location.Part),
            Variance.Contravariant => !location.Part.Mentions(variables),
            _ => true,
        });

    /// <summary>One variable, whose own bounds already include the implicit ones.</summary>
    public static Violation? Of(TypeContext types, QuantifiedType type, LocalTypeVariable[] variables, int index)
    {
        var opening = new Opening(variables);
        (LocalTypeVariable variable, JavaType body) = (variables[index], types.Store.Rewrite(type.Body, opening));
        Bounds written = types.Store.Rewrite(type.Variables[index], opening);
        JavaType[] lowers = variable.Bounds.Lower is UnionType several ? several.Parts : [];
        string? fault = IsInBound(body, variable)
            ? $"{variable} cannot occur in the bound of a wildcard; use {variable} itself, or a second variable"
            : written.Lower.Mentions(variables) ? $"the lower bound of {variable} cannot mention the quantified variables"
            : !AllowsUpperBound(types, written.Upper, variables)
                ? $"in the bound {written.Upper}, a quantified variable can only be an invariant argument, as in Enum<{variable}>"
            : lowers.Length > 0 && !Array.Exists(lowers, widest => Array.TrueForAll(lowers, lower => types.IsSubtype(lower, widest)))
                ? $"none of the lower bounds {TypePrinter.Simple.Print(lowers)} of {variable} is above the others; write one that is"
            : null;
        return fault is null
            ? Restrictions.OfIntersection(types, Quantifiers.PartsOf(variable.Bounds.Upper))
            : new(TamedCodes.ExistentialRestriction, fault);
    }
}
