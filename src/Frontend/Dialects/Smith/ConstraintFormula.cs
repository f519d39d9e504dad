using Tame.Frontend.Joins;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>A lower and an upper bound for each type argument being inferred (Smith 4.2.2). Those past its end are unconstrained.</summary>
internal readonly struct SimpleFormula(Bounds[] bounds)
{
    public int Length => bounds.Length;

    public Bounds this[int index] => index < bounds.Length ? bounds[index] : Bounds.None;

    /// <summary>Whether every choice that satisfies this formula satisfies the other.</summary>
    public bool Models(TypeContext types, SimpleFormula other)
    {
        for (int i = 0; i < other.Length; i++)
        {
            (Bounds ours, Bounds theirs) = (this[i], other[i]);
            if (!types.IsSubtype(ours.Upper, theirs.Upper)
                || (theirs.Lower is { } lower && !types.IsSubtype(lower, ours.Lower ?? NullType.Instance)))
                return false;
        }
        return true;
    }

    /// <summary>Lower bounds combine by the dialect's join (4.2.2, 5.2.1). Null when some lower bound exceeds its upper bound.</summary>
    public SimpleFormula? And(TypeContext types, SimpleFormula other)
    {
        var both = new Bounds[Math.Max(Length, other.Length)];
        for (int i = 0; i < both.Length; i++)
        {
            (Bounds ours, Bounds theirs) = (this[i], other[i]);
            if (ours == Bounds.None || theirs == Bounds.None || ours == theirs)
            {
                both[i] = ours == Bounds.None ? theirs : ours;
                continue;
            }
            if ((ours.Lower is { } a && !types.IsSubtype(a, theirs.Upper)) || (theirs.Lower is { } b && !types.IsSubtype(b, ours.Upper)))
                return null;
            JavaType upper = ours.Upper == ClassType.Object ? theirs.Upper
                : theirs.Upper == ClassType.Object ? ours.Upper
                : types.IntersectionOf(ours.Upper, theirs.Upper);
            JavaType? lower = ours.Lower is { } x && theirs.Lower is { } y ? types.Join(x, y) : ours.Lower ?? theirs.Lower;
            both[i] = new Bounds(upper, lower);
        }
        return new SimpleFormula(both);
    }
}

/// <summary>A disjunction of simple formulas, none of which models another (Smith 4.2.2), in the order in which they arose.</summary>
internal sealed class ConstraintFormula(SimpleFormula[] disjuncts)
{
    public static readonly ConstraintFormula True = new([new SimpleFormula([])]);
    public static readonly ConstraintFormula False = new([]);

    public SimpleFormula[] Disjuncts => disjuncts;

    public bool IsFalse => disjuncts.Length == 0;

    public static ConstraintFormula Of(bool holds) => holds ? True : False;

    /// <summary>One bound on type argument <paramref name="index"/>.</summary>
    public static ConstraintFormula Of(int index, Bounds bounds)
    {
        if (bounds == Bounds.None)
            return True;
        var all = new Bounds[index + 1];
        Array.Fill(all, Bounds.None);
        all[index] = bounds;
        return new([new SimpleFormula(all)]);
    }

    public ConstraintFormula And(TypeContext types, ConstraintFormula other)
    {
        if (this == True || other.IsFalse)
            return other;
        if (other == True || IsFalse)
            return this;
        var all = new List<SimpleFormula>(1);
        foreach (SimpleFormula ours in disjuncts)
        {
            foreach (SimpleFormula theirs in other.Disjuncts)
            {
                if (ours.And(types, theirs) is { } both)
                    AddMinimally(types, all, both);
            }
        }
        return new([.. all]);
    }

    public ConstraintFormula Or(TypeContext types, ConstraintFormula other)
    {
        if (IsFalse || other == True)
            return other;
        if (other.IsFalse || this == True)
            return this;
        List<SimpleFormula> all = [.. disjuncts];
        foreach (SimpleFormula theirs in other.Disjuncts)
            AddMinimally(types, all, theirs);
        return new([.. all]);
    }

    private static void AddMinimally(TypeContext types, List<SimpleFormula> all, SimpleFormula formula)
    {
        for (int i = 0; i < all.Count; i++)
        {
            if (formula.Models(types, all[i]))
                return;
        }
        for (int i = all.Count - 1; i >= 0; i--)
        {
            if (all[i].Models(types, formula))
                all.RemoveAt(i);
        }
        all.Add(formula);
    }
}
