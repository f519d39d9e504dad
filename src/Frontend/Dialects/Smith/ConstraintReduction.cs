using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>
/// Reduces <c>S &lt;: T</c>, of which one side mentions the <paramref name="variables"/>, to the formula under which it holds:
/// Tables 4.2 and 4.3 of Smith, which are one table read in two directions, with the wildcard references of 5.2. With no
/// variables, that is the subtyping of wildcard references (5.1.4). Whatever needs neither goes to the subtyping engine.
/// </summary>
internal sealed class ConstraintReduction(TypeContext types, JavaType[] variables)
{
    private const int DepthLimit = 400;

    // Conjunction multiplies disjuncts, and keeping them minimal is quadratic.
    private const int DisjunctLimit = 1024;

    // Smith's μ.
    private readonly List<(JavaType Sub, JavaType Super)> open = [];

    // A wildcard inside a type argument stands for many types, so its capture must not reach a solution.
    private HashSet<TypeVariable>? hidden;
    private (JavaType Sub, JavaType Super)? question;
    private bool hasGivenUp;
    private long firstStep;
    private int steps;

    /// <summary>A raw type was wanted as a parameterized one, which only an unchecked conversion could allow.</summary>
    public bool HasMetRawType { get; private set; }

    /// <summary>With <paramref name="mayCapture"/>, the subtype is one value's type, and a solution may name its wildcards.</summary>
    public ConstraintFormula Subtype(JavaType sub, JavaType super, bool mayCapture = false)
    {
        (question, firstStep) = ((sub, super), types.Subtyping.Steps);
        return Reduce(sub, super, null, mayCapture);
    }

    /// <summary>For two parameterizations of one class.</summary>
    public ConstraintFormula Contains(ClassType super, ClassType sub)
    {
        (question, firstStep) = ((sub, super), types.Subtyping.Steps);
        return Arguments(sub, super, null);
    }

    public ConstraintFormula And(ConstraintFormula a, ConstraintFormula b)
    {
        int pairs = a.Disjuncts.Length * b.Disjuncts.Length;
        return pairs <= 1 || (pairs > DisjunctLimit ? GiveUp() : Spend(pairs)) ? a.And(types, b) : ConstraintFormula.False;
    }

    private ConstraintFormula Reduce(JavaType sub, JavaType super, Assumption? context, bool mayCapture = false)
    {
        if (!super.Has(TypeTraits.Index))
            context = null;
        if (variables.Length == 0 ? context is null || sub is Unknown : context is null && sub.IsProper && super.IsProper)
            return ConstraintFormula.Of(types.Subtyping.IsSubtypeWithoutCapture(sub, super));
        if (sub.IsPrimitive || super.IsPrimitive)
            return ConstraintFormula.False;
        if (sub.Kind is TypeKind.Null or TypeKind.Error || super.Kind == TypeKind.Error || super == ClassType.Object || sub == super)
            return ConstraintFormula.True;
        if (Array.IndexOf(variables, super) is >= 0 and int above)
            return ConstraintFormula.Of(above, new Bounds(ClassType.Object, Visible()?.Upward(sub) ?? sub));
        if (Array.IndexOf(variables, sub) is >= 0 and int below)
            return ConstraintFormula.Of(below, new Bounds(Visible() is { } visible ? visible.Downward(super) ?? NullType.Instance : super));
        if (open.Count > DepthLimit || types.Subtyping.Steps - firstStep > Subtyping.SearchBudget)
            GiveUp();
        // Under a recursive wildcard a goal is meant to come round again, and the assumptions end it.
        if (!Spend(1) || (context is null && IsOpen(sub, super)))
            return ConstraintFormula.False;
        open.Add((sub, super));
        ConstraintFormula formula = ByStructure(sub, super, context, mayCapture);
        open.RemoveAt(open.Count - 1);
        return formula;
    }

    private ConstraintFormula ByStructure(JavaType sub, JavaType super, Assumption? context, bool mayCapture)
    {
        ConstraintFormula formula = ConstraintFormula.True;
        if (sub is UnionType || super is IntersectionType)
        {
            foreach (JavaType part in ((CompoundType)(sub is UnionType ? sub : super)).Parts)
            {
                (JavaType left, JavaType right) = sub is UnionType ? (part, super) : (sub, part);
                formula = formula.IsFalse ? formula : And(formula, Reduce(left, right, context, mayCapture));
            }
            return formula;
        }
        formula = (sub, super) switch
        {
            (ClassType x, ClassType y) => Inherited(x, y, context, mayCapture),
            (ArrayType x, ArrayType y) => Reduce(x.Element, y.Element, context),
            (ArrayType, _) => ConstraintFormula.Of(super.Is(KnownClasses.Cloneable) || super.Is(KnownClasses.Serializable)),
            _ => ConstraintFormula.False,
        };
        foreach (JavaType larger in sub is IntersectionType all ? all.Parts : BoundsOf(sub) is { } range ? [range.Upper] : [])
            formula = formula == ConstraintFormula.True ? formula : formula.Or(types, Reduce(larger, super, context, mayCapture));
        foreach (JavaType smaller in super is UnionType any ? any.Parts : BoundsOf(super)?.Lower is { } lower ? [lower] : [])
            formula = formula == ConstraintFormula.True ? formula : formula.Or(types, Reduce(sub, smaller, context));
        return formula;
    }

    private ConstraintFormula Inherited(ClassType sub, ClassType super, Assumption? context, bool mayCapture)
    {
        if (!types.Classes.IsSubclass(sub.Class, super.Class))
            return ConstraintFormula.Of(types.Classes.Hierarchy(sub.Class).IsIncomplete);
        if (!super.IsParameterized)
            return ConstraintFormula.True;
        ConstraintFormula formula = ConstraintFormula.False;
        foreach (ClassType instantiation in types.InstantiationsOf(Open(sub, mayCapture), super.Class))
        {
            HasMetRawType |= !instantiation.IsParameterized;
            formula = formula.Or(types, Arguments(instantiation, super, context));
        }
        if (formula.IsFalse && types.HasUnlistedInstantiations(sub, super.Class))
            GiveUp();
        return formula;
    }

    private ConstraintFormula Arguments(ClassType sub, ClassType super, Assumption? context)
    {
        if (sub.Arguments.Length != super.Arguments.Length && super.Arguments.Length != 0)
            return ConstraintFormula.False;
        ConstraintFormula formula = super.Outer is not { } outer ? ConstraintFormula.True
            : sub.Outer is { } subOuter ? Reduce(subOuter, outer, context)
            : ConstraintFormula.False;
        for (int i = 0; i < super.Arguments.Length && !formula.IsFalse; i++)
        {
            formula = And(formula, super.Arguments[i] switch
            {
                WildcardType wildcard => Within(sub.Arguments[i], wildcard, context),
                WildcardReference => ConstraintFormula.True,
                _ when sub.Arguments[i] is WildcardType or WildcardReference => ConstraintFormula.False,
                var exact => Equivalent(sub.Arguments[i], exact),
            });
        }
        return formula;
    }

    private ConstraintFormula Within(JavaType argument, WildcardType wildcard, Assumption? context)
    {
        (JavaType upper, JavaType lower) = argument switch
        {
            WildcardType inner => (types.Unrolled(inner), inner.Lower ?? NullType.Instance),
            WildcardReference => (ClassType.Object, NullType.Instance),
            _ => (argument, argument),
        };
        ConstraintFormula formula = wildcard.Lower is { } least ? Reduce(least, lower, null) : ConstraintFormula.True;
        if (formula.IsFalse || wildcard.Upper is null || context?.Covers(argument, wildcard) == true)
            return formula;
        context = wildcard.Has(TypeTraits.Index) ? new(argument, wildcard, context) : null;
        return And(formula, Reduce(upper, types.Unrolled(wildcard), context));
    }

    private ConstraintFormula Equivalent(JavaType a, JavaType b)
    {
        if (variables.Length == 0 || (a.IsProper && b.IsProper))
            return ConstraintFormula.Of(types.AreEquivalent(a, b));
        // Unless wildcards differ, the second direction only repeats the first, at each level of nesting.
        if (a is ClassType x && b is ClassType y && (x.Class != y.Class || HaveSameWildcards(x, y)))
            return x.Class == y.Class && x.IsParameterized == y.IsParameterized ? Arguments(x, y, null) : ConstraintFormula.False;
        return Reduce(a, b, null) is { IsFalse: false } below ? And(below, Reduce(b, a, null)) : ConstraintFormula.False;
    }

    private static bool HaveSameWildcards(ClassType a, ClassType b) =>
        !(a.HasWildcardArguments || b.HasWildcardArguments)
        || (TypeEquality.Identical(a.Outer, b.Outer) && a.Arguments.Zip(b.Arguments, AreSameOrExact).All(holds => holds));

    private static bool AreSameOrExact(JavaType a, JavaType b) =>
        TypeEquality.Identical(a, b) || (a is not WildcardType && b is not WildcardType);

    private ClassType Open(ClassType type, bool mayCapture)
    {
        if (!type.HasWildcardArguments)
            return type;
        if (!type.IsProper)
            return variables.Length == 0 ? type : OpenCapture.Of(types, type);
        ClassType captured = types.Capture(type);
        if (!mayCapture)
            (hidden ??= []).UnionWith(RecursiveWildcards.FreshVariables(type, captured));
        return captured;
    }

    private Bounds? BoundsOf(JavaType type) =>
        type is TypeVariable variable ? types.Classes.Bounds(variable) : (type as OpenCapture)?.Bounds;

    private Projection? Visible() => hidden is null ? null : types.Rules.Projection(types, hidden.Contains);

    private bool IsOpen(JavaType sub, JavaType super)
    {
        foreach ((JavaType openSub, JavaType openSuper) in open)
        {
            if (TypeEquality.Identical(openSub, sub) && TypeEquality.Identical(openSuper, super))
                return true;
        }
        return false;
    }

    // One proof can start many reductions, so each draws on its budget too.
    private bool Spend(int cost) =>
        !hasGivenUp && (((steps += cost) <= Subtyping.StepBudget && types.Subtyping.Spend(cost)) || GiveUp());

    /// <summary>Always false, as is every reduction from now on.</summary>
    private bool GiveUp()
    {
        if (!hasGivenUp && question is var (sub, super))
            types.Subtyping.GiveUp(sub, super);
        hasGivenUp = true;
        return false;
    }

    /// <summary>An entry of Smith's γ and Γ: the argument is being shown to lie under the wildcard's upper bound.</summary>
    private sealed class Assumption(JavaType argument, WildcardType wildcard, Assumption? outer)
    {
        // One capture may stand for another from the same source only if the wildcard cannot tell them apart.
        public bool Covers(JavaType other, WildcardType container) =>
            (TypeEquality.Identical(wildcard, container)
                && (TypeEquality.Identical(argument, other)
                    || OpenCapture.HaveSameSource(argument, other)
                    || (RecursiveWildcards.HaveSameSource(argument, other) && !wildcard.Mentions([argument, other]))))
            || outer?.Covers(other, container) == true;
    }
}
