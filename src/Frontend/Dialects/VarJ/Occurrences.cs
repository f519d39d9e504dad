using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>
/// The function <c>var</c> of VarJ's Figure 4: how a type varies with a variable.
/// Bounds that cannot matter do not count (section 5).
/// </summary>
/// <param name="types">The check.</param>
/// <param name="declared">The variance of a class's type parameter, by index.</param>
internal sealed class Occurrences(TypeContext types, Func<ClassSymbol, int, Variance> declared)
{
    private readonly List<ClassVariable> unfolding = [];

    public Occurrences(TypeContext types)
        : this(types, types.DeclaredVariance)
    {
    }

    /// <summary>
    /// Whether a wildcard's witness for the parameter is tied to another argument, or to itself, by the class's bounds (3.2).
    /// </summary>
    public static bool IsEntangled(TypeContext types, ClassSymbol symbol, int index)
    {
        ClassVariable[] parameters = types.Classes.Outline(symbol).TypeParameters;
        for (int i = 0; i < parameters.Length; i++)
        {
            Bounds bounds = types.Classes.Bounds(parameters[i]);
            if (bounds != Bounds.None && Mentions(bounds, i == index ? parameters : [parameters[index]]))
                return true;
        }
        return false;
    }

    public Variance Of(TypeVariable variable, JavaType? type) => type switch
    {
        _ when type?.Has(TypeTraits.Variable) != true => Variance.Bivariant,
        TypeVariable => type == variable ? Variance.Covariant : Variance.Bivariant,
        ClassType generic => generic.Arguments.Index()
            .Aggregate(Of(variable, generic.Outer), (all, one) => all.Meet(OfArgument(variable, generic, one.Index))),
        ArrayType array => Of(variable, array.Element),
        CompoundType compound => compound.Parts.Aggregate(Variance.Bivariant, (all, part) => all.Meet(Of(variable, part))),
        QuantifiedType quantified => OfExistential(variable, quantified),
        _ => Variance.Bivariant,
    };

    /// <summary>VAR-R, for a range whose variable occurs with the variance <paramref name="slack"/>.</summary>
    public Variance OfRange(TypeVariable variable, JavaType? upper, JavaType? lower, Variance slack = Variance.Invariant) =>
        (Variance.Contravariant.IsAtMost(slack) ? Variance.Bivariant : Of(variable, upper))
        .Meet(Variance.Covariant.IsAtMost(slack) ? Variance.Bivariant : Variance.Contravariant.Transform(Of(variable, lower)));

    private static bool Mentions(Bounds bounds, JavaType[] variables) =>
        bounds.Upper.Mentions(variables) || bounds.Lower.Mentions(variables);

    private Variance OfArgument(TypeVariable variable, ClassType type, int index)
    {
        JavaType argument = type.Arguments[index];
        if (!argument.Mentions([variable]))
            return Variance.Bivariant;
        Variance position = declared(type.Class, index);
        bool isEntangled = position != Variance.Invariant && type.HasWildcardArguments && IsEntangled(types, type.Class, index);
        if (argument is WildcardType wildcard)
            return OfRange(variable, wildcard.Upper, wildcard.Lower, isEntangled ? Variance.Invariant : position);
        return (isEntangled ? position.Meet(InImplicitRanges(type, index)) : position).Transform(Of(variable, argument));
    }

    /// <summary>The ranges of a type's wildcards include their parameters' bounds, and those may mention another argument.</summary>
    private Variance InImplicitRanges(ClassType type, int index)
    {
        ClassVariable[] parameters = types.Classes.Outline(type.Class).TypeParameters;
        if (unfolding.Contains(parameters[index]))
            return Variance.Invariant;
        unfolding.Add(parameters[index]);
        Variance variance = Variance.Bivariant;
        for (int i = 0; i < parameters.Length; i++)
        {
            if (type.Arguments[i] is WildcardType && types.Classes.Bounds(parameters[i]) is var bounds)
                variance = variance.Meet(OfRange(parameters[index], bounds.Upper, bounds.Lower));
        }
        unfolding.RemoveAt(unfolding.Count - 1);
        return variance;
    }

    /// <summary>VAR-T.</summary>
    private Variance OfExistential(TypeVariable variable, QuantifiedType type)
    {
        (LocalTypeVariable[] bound, JavaType body) = Quantifiers.Skolemize(types, type);
        bool isRecursive = Array.Exists(bound, one => Mentions(one.Bounds, bound));
        Variance variance = Of(variable, body);
        foreach (LocalTypeVariable one in bound)
        {
            Variance slack = isRecursive ? Variance.Invariant : Of(one, body);
            variance = variance.Meet(OfRange(variable, one.Bounds.Upper, one.Bounds.Lower, slack));
        }
        return variance;
    }
}
