using System.Runtime.CompilerServices;
using Tame.TypeDb.Dependencies;

namespace Tame.Frontend.Relations;

/// <summary>
/// The one subtyping engine (JLS 4.10, 4.5.1). Its methods may be called from inside a proof, by a dialect's rule or a lazy
/// bound; the budget and the search for cycles span the outermost question.
/// </summary>
internal sealed class Subtyping(TypeContext types)
{
    /// <summary>How many steps one subtype question may take before it is undecided.</summary>
    public const int StepBudget = 100_000;

    /// <summary>How many steps the questions of one join or one reduction may take together.</summary>
    public const int SearchBudget = 5 * StepBudget;

    // Real proofs are shallow, so only deeper goals are remembered: a cycle goes round until it is among them.
    private const int UnwatchedDepth = 6;
    private const int DepthLimit = 1000;

    private readonly List<(JavaType Sub, JavaType Super)> openGoals = [];
    private (JavaType Sub, JavaType Super)? undecided;
    private (JavaType Sub, JavaType Super) question;
    private Overrun? overrun;
    private int depth;
    private long firstStep;

    /// <summary>When set, receives the proof of each question, and nothing is taken from the cache.</summary>
    public ProofRecorder? Recorder { get; set; }

    /// <summary>Set when a goal is granted only because a class is missing or a type has an error: a query must not say yes.</summary>
    public bool HasAssumed { get; set; }

    /// <summary>How many questions have spent their budget.</summary>
    public int UndecidedCount { get; private set; }

    /// <summary>Grows with each answer that must not be cached, because whoever gets it has to learn why it is in doubt.</summary>
    public int DoubtCount => UndecidedCount + types.IncompleteCount;

    /// <summary>Whether a proof is in progress, so that an answer may rest on a goal that is still open.</summary>
    public bool IsBusy => depth > 0 || types.OpenCaptureJoins > 0;

    /// <summary>The steps of all questions so far, by which a search that asks many can bound itself.</summary>
    public long Steps { get; private set; }

    /// <summary>Whether the open question has spent its budget, so that every goal fails until it ends.</summary>
    public bool IsOverrun => depth > 0 && overrun is Overrun.Undecided or Overrun.No;

    /// <summary>Charges the steps of a dialect's own search to the open question, if any. False when that may not go on.</summary>
    public bool Spend(int cost)
    {
        Steps += cost;
        return depth == 0 || (overrun is null && depth <= DepthLimit && Steps - firstStep <= StepBudget) || MayContinue();
    }

    /// <summary>The first question that spent its budget since the last call.</summary>
    public (JavaType Sub, JavaType Super)? TakeUndecided()
    {
        (JavaType, JavaType)? taken = undecided;
        undecided = null;
        return taken;
    }

    /// <summary>For a dialect's own search that has spent the budget: leaves the open question undecided, or else this one.</summary>
    public void GiveUp(JavaType sub, JavaType super)
    {
        if (depth > 0)
        {
            overrun = Overrun.Undecided;
            return;
        }
        UndecidedCount++;
        undecided ??= (sub, super);
    }

    public bool IsSubtype(JavaType sub, JavaType super) => Prove(sub, super, isOutermost: true);

    /// <summary>As between type arguments: an unknown is never solved to a capture of one of the subtype's wildcards.</summary>
    public bool IsSubtypeWithoutCapture(JavaType sub, JavaType super) => Prove(sub, super);

    /// <summary>JLS 4.5.1: whether type argument <paramref name="argument"/> is contained by <paramref name="container"/>.</summary>
    public bool Contains(JavaType container, JavaType argument)
    {
        if (container == argument)
            return true;
        if (Assume(container.Kind == TypeKind.Error))
            return true;
        if (container is not WildcardType wildcard)
            return argument.Kind != TypeKind.Wildcard && AreEqualArguments(argument, container);
        (JavaType upper, JavaType? lower) = argument.Range();
        return (wildcard.Lower is null || (lower is not null && Prove(wildcard.Lower, lower)))
            && (wildcard.Upper is null || Prove(upper, wildcard.Upper));
    }

    /// <summary>Whether a type argument lies within bounds into which the arguments have been substituted.</summary>
    public bool IsWithin(JavaType argument, Bounds bounds) =>
        Prove(argument, bounds.Upper) && (bounds.Lower is null || Prove(bounds.Lower, argument));

    public bool IsSameType(JavaType a, JavaType b)
    {
        if (a == b || Assume(a.Kind == TypeKind.Error || b.Kind == TypeKind.Error))
            return true;
        if (a is Unknown left)
            return IsReference(b) && left.Constrain(BoundKind.Equal, b);
        if (b is Unknown right)
            return IsReference(a) && right.Constrain(BoundKind.Equal, a);
        return (a, b) switch
        {
            (ClassType x, ClassType y) => x.Class == y.Class && AreEqualParameterizations(x, y),
            (ArrayType x, ArrayType y) => IsSameType(x.Element, y.Element),
            (WildcardType x, WildcardType y) => AreEqualArguments(x.Upper ?? ClassType.Object, y.Upper ?? ClassType.Object)
                && (x.Lower is null ? y.Lower is null : y.Lower is not null && AreEqualArguments(x.Lower, y.Lower)),
            (CompoundType x, CompoundType y) => x.Kind == y.Kind && HaveSameParts(x, y),
            _ => TypeEquality.Identical(a, b),
        };
    }

    private static bool IsReference(JavaType type) => type.Kind is not (TypeKind.Primitive or TypeKind.Wildcard);

    private bool Assume(bool isUnknown) => isUnknown && (HasAssumed = true);

    private bool Prove(JavaType sub, JavaType super, bool isOutermost = false)
    {
        if (Recorder is not { } recorder)
            return sub == super || Decide(sub, super, isOutermost);
        recorder.Open(sub, ProofRelation.Subtype, super);
        return recorder.Close(sub == super ? By(ProofRule.Reflexivity) : Decide(sub, super, isOutermost));
    }

    private bool Decide(JavaType sub, JavaType super, bool isOutermost)
    {
        if (sub is ClassType subClass && super is ClassType superClass)
            return IsClassSubtype(subClass, superClass, isOutermost);
        if (Assume(sub.Kind == TypeKind.Error || super.Kind == TypeKind.Error))
            return true;
        if (sub.IsPrimitive || super.IsPrimitive)
            return By(ProofRule.Primitive) && sub is PrimitiveType narrow && super is PrimitiveType wide && narrow.IsSubtypeOf(wide);
        if (sub.Kind == TypeKind.Null)
            return By(ProofRule.Null);
        if (super == ClassType.Object)
            return By(ProofRule.Object);
        if (sub is Unknown below)
            return below.Constrain(BoundKind.Upper, super);
        if (super is Unknown above)
            return above.Constrain(BoundKind.Lower, sub);
        if (sub is ArrayType array && super.Kind is TypeKind.Array or TypeKind.Class)
            return By(ProofRule.Array) && IsArraySubtype(array, super);
        return Enter(sub, super) && Leave(sub, super, IsStructuralSubtype(sub, super, isOutermost));
    }

    private bool IsArraySubtype(ArrayType array, JavaType super)
    {
        if (super is not ArrayType other)
            return super.Is(KnownClasses.Cloneable) || super.Is(KnownClasses.Serializable);
        (JavaType ours, JavaType theirs) = (array.Element, other.Element);
        return ours.IsPrimitive || theirs.IsPrimitive ? ours == theirs : Prove(ours, theirs);
    }

    // The rules that lose nothing come first; the rest are alternatives.
    private bool IsStructuralSubtype(JavaType sub, JavaType super, bool isOutermost)
    {
        if (sub is UnionType alternatives)
            return By(ProofRule.UnionOnLeft) && ProveAll(alternatives.Parts, [super], isOutermost);
        if (super is IntersectionType required)
            return By(ProofRule.IntersectionOnRight) && ProveAll([sub], required.Parts, isOutermost);
        if (TypeEquality.Identical(sub, super))
            return By(ProofRule.Reflexivity);
        if (types.Rules.ProveByOwnRule(types, sub, super, isOutermost || super.IsProper) is { } holds)
            return holds;
        if (sub is TypeVariable variable && By(ProofRule.UpperBound) && Prove(types.Classes.Bounds(variable).Upper, super))
            return true;
        if (sub is IntersectionType offered && By(ProofRule.IntersectionOnLeft) && IsAnyPartSubtype(offered, super, isOutermost))
            return true;
        if (super is UnionType choices && By(ProofRule.UnionOnRight) && IsSubtypeOfAnyPart(sub, choices))
            return true;
        return super is TypeVariable target && types.Classes.Bounds(target).Lower is { } lower
            && By(ProofRule.LowerBound) && Prove(sub, lower);
    }

    private bool ProveAll(ReadOnlySpan<JavaType> subs, ReadOnlySpan<JavaType> supers, bool isOutermost)
    {
        foreach (JavaType sub in subs)
        {
            foreach (JavaType super in supers)
            {
                if (!Prove(sub, super, isOutermost))
                    return false;
            }
        }
        return true;
    }

    private bool IsSubtypeOfAnyPart(JavaType sub, UnionType choices)
    {
        foreach (JavaType part in choices.Parts)
        {
            if (Prove(sub, part))
                return true;
        }
        return false;
    }

    private bool IsAnyPartSubtype(IntersectionType offered, JavaType super, bool isOutermost)
    {
        foreach (JavaType part in offered.Parts)
        {
            // A part that is unknown would take the bound whether or not another part already satisfies it.
            if (part is not Unknown && Prove(part, super, isOutermost))
                return true;
        }
        return Array.Find(offered.Parts, part => part is Unknown) is { } unknown && Prove(unknown, super);
    }

    private bool IsClassSubtype(ClassType sub, ClassType super, bool isOutermost)
    {
        if (sub.Class != super.Class && super.Class != KnownClasses.Object)
        {
            Hierarchy hierarchy = types.Classes.Hierarchy(sub.Class);
            if (!hierarchy.Contains(super.Class))
                return By(ProofRule.Inheritance) && Assume(types.LacksAncestor(sub.Class));
        }
        if (!super.IsParameterized)
            return By(ProofRule.Inheritance);
        bool isWorthCaching = sub.IsShared && super.IsShared && (sub.Class != super.Class || super.HasWildcardArguments);
        if (!isWorthCaching || IsBusy || Recorder is not null || types.Cache is not { } cache)
            return Enter(sub, super) && Leave(sub, super, IsParameterizedSubtype(sub, super, isOutermost));
        return cache.GetOrCompute(new RelationKey(RelationKind.Subtype, sub, super), types.Classes, this, static (key, engine) =>
        {
            (ClassType sub, ClassType super) = ((ClassType)key.Left, (ClassType)key.Right);
            int before = engine.DoubtCount;
            bool holds = engine.Enter(sub, super) && engine.Leave(sub, super, engine.IsParameterizedSubtype(sub, super, isOutermost: true));
            return new RelationAnswer(holds, null, before == engine.DoubtCount);
        }).Holds;
    }

    private bool IsParameterizedSubtype(ClassType sub, ClassType super, bool isOutermost)
    {
        By(ProofRule.Containment);
        // Inside a type argument one wildcard stands for many types, so an unknown must not be solved to its capture (JLS 18.2.3).
        if (sub.HasWildcardArguments && sub.IsProper && (isOutermost || (super.IsProper && types.Rules.CapturesInsideArguments)))
            sub = types.Capture(sub);
        else if (sub.HasWildcardArguments && sub.Class != super.Class)
            sub = WithDeclaredBounds(sub);
        return types.Rules.InheritsArguments(types, super, sub);
    }

    /// <summary>JLS 4.10.2, for two parameterizations of one class.</summary>
    public bool ContainsArguments(ClassType super, ClassType sub)
    {
        if (super.Arguments.Length != sub.Arguments.Length && super.Arguments.Length != 0)
            return false;
        for (int i = 0; i < super.Arguments.Length; i++)
        {
            if (!IsContainedByDeclaredBound(super.Arguments[i], sub, i) && !Contains(super.Arguments[i], sub.Arguments[i]))
                return false;
        }
        return super.Outer is not { } outer || (sub.Outer is { } subOuter && Prove(subOuter, outer));
    }

    // A wildcard that was not captured still has its parameter's bound.
    private bool IsContainedByDeclaredBound(JavaType container, ClassType sub, int index) =>
        sub.Arguments[index] is WildcardType { Upper: null }
        && container is WildcardType { Upper: { } upper, Lower: null }
        && Prove(types.DeclaredBounds(sub, index).Upper, upper);

    private ClassType WithDeclaredBounds(ClassType type)
    {
        JavaType[] arguments = [.. type.Arguments];
        for (int i = 0; i < arguments.Length; i++)
        {
            if (arguments[i] == WildcardType.Unbounded && types.DeclaredBounds(type, i).Upper is var bound && bound != ClassType.Object)
                arguments[i] = types.Store.Wildcard(bound, null);
        }
        return types.Store.Parameterized(type.Class, arguments, type.Outer);
    }

    private bool AreEqualArguments(JavaType a, JavaType b)
    {
        if (a == b)
            return true;
        if (Recorder is not { } recorder)
            return types.Rules.AreEqualArguments(types, a, b);
        recorder.Open(a, ProofRelation.Equal, b);
        return recorder.Close(By(ProofRule.EqualArguments) && types.Rules.AreEqualArguments(types, a, b));
    }

    private bool AreEqualParameterizations(ClassType a, ClassType b)
    {
        if (a.Arguments.Length != b.Arguments.Length)
            return false;
        for (int i = 0; i < a.Arguments.Length; i++)
        {
            (JavaType x, JavaType y) = (a.Arguments[i], b.Arguments[i]);
            // To javac, `?` and `? extends` the parameter's own bound are the same argument, and so are `? super Object` and Object.
            bool areEqual = x.Kind == TypeKind.Wildcard || y.Kind == TypeKind.Wildcard
                ? IsSameType(Unpinned(x), Unpinned(y))
                    || (x == WildcardType.Unbounded && IsContainedByDeclaredBound(y, a, i))
                    || (y == WildcardType.Unbounded && IsContainedByDeclaredBound(x, b, i))
                : AreEqualArguments(x, y);
            if (!areEqual)
                return false;
        }
        return a.Outer is null ? b.Outer is null : b.Outer is not null && IsSameType(a.Outer, b.Outer);
    }

    private static JavaType Unpinned(JavaType argument) =>
        argument is WildcardType { Upper: null } wildcard && wildcard.Lower == ClassType.Object ? ClassType.Object : argument;

    private bool HaveSameParts(CompoundType a, CompoundType b) =>
        a.Parts.Length == b.Parts.Length && Array.TrueForAll(a.Parts, x => Array.Exists(b.Parts, y => IsSameType(x, y)));

    /// <summary>Notes the rule that is being tried for the current goal. Always true.</summary>
    public bool By(ProofRule rule)
    {
        Recorder?.Apply(rule);
        return true;
    }

    /// <summary>Opens a goal that may recur. False when it is already open, for a cycle proves nothing, or the budget is spent.</summary>
    private bool Enter(JavaType sub, JavaType super)
    {
        if (depth == 0)
            (question, firstStep, overrun) = ((sub, super), Steps, null);
        if (!Spend(1))
            return !By(ProofRule.Budget);
        if (depth >= UnwatchedDepth)
        {
            for (int i = 0; i < openGoals.Count && depth <= DepthLimit; i++)
            {
                if (TypeEquality.Identical(openGoals[i].Sub, sub) && TypeEquality.Identical(openGoals[i].Super, super))
                    return !By(ProofRule.Cycle);
            }
            openGoals.Add((sub, super));
        }
        depth++;
        return true;
    }

    private bool MayContinue()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (overrun is null)
        {
            // The dialect may force a lazy bound, whose questions must not come back here.
            overrun = Overrun.No;
            overrun = types.Rules.OnOverrun(types, question.Sub, question.Super);
        }
        return overrun == Overrun.Continue;
    }

    private bool Leave(JavaType sub, JavaType super, bool holds)
    {
        if (--depth >= UnwatchedDepth)
            openGoals.RemoveAt(openGoals.Count - 1);
        if (depth == 0 && overrun == Overrun.Undecided && !holds)
        {
            UndecidedCount++;
            undecided ??= (sub, super);
        }
        return holds;
    }
}
