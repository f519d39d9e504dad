using Tame.Frontend.Relations;

namespace Tame.Frontend.Inference;

/// <summary>Two bounds of a variable that cannot both hold.</summary>
internal sealed record Conflict(InferenceVariable Variable, Bound First, Bound Second)
{
    public override string ToString() => $"{Variable.Name} must be {Describe(First)}, and also {Describe(Second)}";

    private static string Describe(Bound bound) => bound.Kind switch
    {
        BoundKind.Lower => $"a supertype of {bound.Type} (from {bound.Origin})",
        BoundKind.Upper => $"a subtype of {bound.Type} (from {bound.Origin})",
        _ => $"{bound.Type} (from {bound.Origin})",
    };
}

/// <summary>
/// The bounds of every inference variable of one check, kept incorporated (JLS 18.3). A nested call's bounds are never copied
/// for each overload of the outer call: a trial adds to them, and is undone from a trail.
/// </summary>
internal sealed class BoundSet(TypeContext types)
{
    // Under expansive inheritance, bounds can imply ever larger ones. Real calls compare a handful of pairs.
    private const int StepLimit = 2_000_000;

    private readonly List<(InferenceVariable Variable, bool IsInstantiation)> trail = [];
    private readonly Queue<(InferenceVariable Variable, Bound Bound, int Earlier)> unincorporated = new();
    private int openTrials;
    private int variables;
    private long steps;
    private bool isIncorporating;

    public TypeContext Types => types;

    /// <summary>Every dialect has these, though the relations know them only as <see cref="TypeRules"/>.</summary>
    public InferenceRules Rules { get; } = (InferenceRules)types.Rules;

    /// <summary>Given to the bounds that are added from now on.</summary>
    public Origin Origin { get; set; }

    /// <summary>Why incorporation last failed. Whoever reads it clears it.</summary>
    public Conflict? Conflict { get; set; }

    /// <summary>How often incorporation has relied on an unchecked conversion, which javac allows there and the JLS does not.</summary>
    public int UncheckedCount { get; private set; }

    /// <summary>
    /// How often it has taken a raw type for a parameterization, even one such as <c>List&lt;?&gt;</c> that needs no warning.
    /// </summary>
    public int RawCount { get; private set; }

    /// <summary>JLS 18.1.3: a variable for each type parameter, with its declared bounds. Incorporate afterwards.</summary>
    public InferenceVariable[] Introduce(TypeVariable[] parameters)
    {
        var fresh = new InferenceVariable[parameters.Length];
        for (int i = 0; i < fresh.Length; i++)
            fresh[i] = new InferenceVariable(this, parameters[i].Name, variables++);
        Origin = new Origin(null, Origin.DeclaredBound);
        for (int i = 0; i < fresh.Length; i++)
        {
            Bounds declared = types.Store.Rewrite(types.Classes.Bounds(parameters[i]), new Substitution(parameters, fresh));
            fresh[i].IsUnbounded = declared.Upper == ClassType.Object;
            foreach (JavaType upper in declared.Upper is IntersectionType all ? all.Parts : fresh[i].IsUnbounded ? [] : [declared.Upper])
                Add(fresh[i], BoundKind.Upper, upper);
            if (declared.Lower is { } lower)
                Add(fresh[i], BoundKind.Lower, lower);
        }
        return fresh;
    }

    /// <summary>Capture conversion of a type that may mention inference variables.</summary>
    public JavaType Capture(JavaType type, List<InferenceVariable> introduced)
    {
        type = Instantiate(type);
        if (type.IsProper || type is not ClassType { HasWildcardArguments: true } generic)
            return types.Capture(type);
        JavaType[] arguments = Array.ConvertAll(
            generic.Arguments, argument => argument is WildcardType wildcard ? new PendingCapture(this, wildcard, variables++) : argument);
        ClassType captured = types.Store.Parameterized(generic.Class, arguments, generic.Outer);
        for (int i = 0; i < arguments.Length; i++)
        {
            if (generic.Arguments[i] is not WildcardType wildcard || arguments[i] is not PendingCapture capture)
                continue;
            JavaType declared = types.DeclaredBounds(captured, i).Upper;
            JavaType upper = wildcard.Upper is not { } written ? declared
                : declared == ClassType.Object ? written
                : types.Store.Intersection([written, declared]);
            capture.Range = new Bounds(upper, wildcard.Lower);
            introduced.Add(capture);
        }
        return captured;
    }

    /// <summary>The type with each variable that has an instantiation replaced by it.</summary>
    public JavaType Instantiate(JavaType type) => type.IsProper ? type : types.Store.Rewrite(type, default(Instantiations));

    public JavaType[] Instantiate(JavaType[] all) => types.Store.Rewrite(all, default(Instantiations));

    /// <summary>Starts a trial, which <see cref="Undo"/> or <see cref="Keep"/> must end.</summary>
    public int BeginTrial()
    {
        openTrials++;
        return trail.Count;
    }

    public void Undo(int trial)
    {
        for (int i = trail.Count - 1; i >= trial; i--)
        {
            if (trail[i].IsInstantiation)
                trail[i].Variable.Instantiation = null;
            else
                trail[i].Variable.RemoveLastBound();
        }
        trail.RemoveRange(trial, trail.Count - trial);
        unincorporated.Clear();
        Keep();
    }

    public void Keep()
    {
        if (--openTrials == 0)
            trail.Clear();
    }

    /// <summary>Ends the reduction of one constraint: whether it <paramref name="reduced"/> to bounds that all the others allow.</summary>
    public bool Incorporate(bool reduced = true)
    {
        Origin origin = Origin;
        (steps, isIncorporating) = (0, true);
        while (reduced && unincorporated.TryDequeue(out (InferenceVariable Variable, Bound Bound, int Earlier) next))
            reduced = Incorporate(next.Variable, next.Bound, next.Earlier);
        unincorporated.Clear();
        (Origin, isIncorporating) = (origin, false);
        return reduced;
    }

    internal bool Add(InferenceVariable variable, BoundKind kind, JavaType type)
    {
        type = Instantiate(type);
        if (type == variable)
            return true;
        if (variable is PendingCapture capture)
            return ConstrainCapture(capture, kind, type) || TryWiden(capture, kind, type);
        var bound = new Bound(kind, type, Origin);
        if (variable.Instantiation is not null)
            unincorporated.Enqueue((variable, bound, 0));
        else if (Record(variable, bound) && IsPlainVariable(type))
            Record((InferenceVariable)type, new Bound(Opposite(kind), variable, Origin));
        return true;
    }

    internal void SetInstantiation(InferenceVariable variable, JavaType type)
    {
        variable.Instantiation = type;
        if (openTrials > 0)
            trail.Add((variable, true));
    }

    private static BoundKind Opposite(BoundKind kind) => kind switch
    {
        BoundKind.Lower => BoundKind.Upper,
        BoundKind.Upper => BoundKind.Lower,
        _ => kind,
    };

    private static bool IsPlainVariable(JavaType type) => type is InferenceVariable { Instantiation: null } and not PendingCapture;

    private bool Record(InferenceVariable variable, Bound bound)
    {
        if (!variable.TryAdd(bound))
            return false;
        if (openTrials > 0)
            trail.Add((variable, false));
        if (bound is { Kind: BoundKind.Equal, Type.IsProper: true })
            SetInstantiation(variable, bound.Type);
        if (variable.Bounds.Count > 1)
            unincorporated.Enqueue((variable, bound, variable.Bounds.Count - 1));
        return true;
    }

    private bool ConstrainCapture(PendingCapture capture, BoundKind kind, JavaType type)
    {
        if (IsPlainVariable(type))
            return Add((InferenceVariable)type, Opposite(kind), capture);
        JavaType? known = capture.Instantiation;
        return kind switch
        {
            BoundKind.Upper => types.IsSubtype(known ?? capture.Range.Upper, type)
                || (type is PendingCapture { Range.Lower: { } below } && types.IsSubtype(capture, below)),
            BoundKind.Lower => (known ?? capture.Range.Lower) is { } lower && types.IsSubtype(type, lower),
            _ => known is not null && types.IsSameType(known, type),
        };
    }

    /// <summary>See <see cref="InferenceRules.WidensCaptures"/>.</summary>
    private bool TryWiden(PendingCapture capture, BoundKind kind, JavaType type)
    {
        if (!isIncorporating || !Rules.WidensCaptures || kind == BoundKind.Upper || capture.Instantiation is not null
            || Instantiate(capture.Range.Upper) is not { IsProper: true } upper
            || !(kind == BoundKind.Lower ? types.IsSubtype(type, upper) : types.IsSameType(type, upper)))
            return false;
        SetInstantiation(capture, upper);
        return true;
    }

    /// <summary>JLS 18.3.1, for one bound against the <paramref name="earlier"/> ones.</summary>
    private bool Incorporate(InferenceVariable variable, Bound bound, int earlier)
    {
        // A bound that came after the instantiation. A dialect's own solver instantiates a variable without giving it any bound.
        if (earlier == 0 && variable.Instantiation is { } known)
        {
            Origin origin = variable.Bounds is [.., var last] ? last.Origin : bound.Origin;
            return Combine(variable, new Bound(BoundKind.Equal, known, origin), bound);
        }
        // An instantiation is the variable's last bound, and implies whatever pairs of the others would.
        if (variable.Instantiation is not null && earlier != variable.Bounds.Count - 1)
            return true;
        // Two lower bounds imply nothing, and a table gives its variables one for each entry.
        List<int>? partners = bound.Kind == BoundKind.Lower ? variable.OtherThanLower : null;
        for (int next = 0; next < (partners?.Count ?? earlier); next++)
        {
            int index = partners?[next] ?? next;
            if (index >= earlier)
                break;
            if (!Combine(variable, variable.Bounds[index], bound))
                return false;
        }
        return true;
    }

    private bool Combine(InferenceVariable variable, Bound a, Bound b)
    {
        // Bounds flow along a chain of variables link by link, so its transitive closure, which is quadratic, adds nothing.
        if ((a.Kind == BoundKind.Lower && b.Kind == BoundKind.Lower) || (IsPlainVariable(a.Type) && IsPlainVariable(b.Type)))
            return true;
        steps += a.Type.Size + b.Type.Size;
        if (steps > StepLimit)
            return false;
        Origin = b.Type.IsProper || !a.Type.IsProper ? b.Origin : a.Origin;
        (JavaType x, JavaType y) = (Instantiate(a.Type), Instantiate(b.Type));
        bool holds = (a.Kind, b.Kind) switch
        {
            (BoundKind.Equal, BoundKind.Equal) => types.Rules.AreEqualArguments(types, x, y),
            (BoundKind.Upper, BoundKind.Upper) => types.MayHaveCommonSubtype(x, y) && HaveConsistentParameterizations(x, y),
            (BoundKind.Lower, _) or (_, BoundKind.Upper) => IsBelow(x, y),
            _ => IsBelow(y, x),
        };
        if (!holds)
            Conflict = new Conflict(variable, a with { Type = x }, b with { Type = y });
        return holds;
    }

    private bool IsBelow(JavaType sub, JavaType super)
    {
        Conversion conversion = types.ConvertStrictly(sub, super, isOfValue: false);
        UncheckedCount += conversion == Conversion.Unchecked ? 1 : 0;
        if (conversion == Conversion.Unchecked
            || (super is ClassType { IsParameterized: true } generic && types.AsSuper(sub, generic.Class) is { IsParameterized: false }))
            RawCount++;
        return conversion.Exists();
    }

    /// <summary>A type has one parameterization of each class, so two upper bounds must agree wherever neither has a wildcard.</summary>
    private bool HaveConsistentParameterizations(JavaType a, JavaType b)
    {
        // A type variable has the supertypes of its bounds.
        if (a is TypeVariable or IntersectionType)
            return Array.TrueForAll(types.ClassBounds(a), bound => HaveConsistentParameterizations(bound, b));
        if (b is TypeVariable or IntersectionType)
            return Array.TrueForAll(types.ClassBounds(b), bound => HaveConsistentParameterizations(a, bound));
        if (a is not ClassType first || b is not ClassType second)
            return true;
        Hierarchy others = types.Classes.Hierarchy(second.Class);
        foreach (ClassSymbol ancestor in types.Classes.Hierarchy(first.Class).Classes)
        {
            if (!others.Contains(ancestor) || types.AsSuper(first, ancestor) is not { } x || types.AsSuper(second, ancestor) is not { } y)
                continue;
            for (int i = 0; i < x.Arguments.Length && i < y.Arguments.Length; i++)
            {
                (JavaType left, JavaType right) = (x.Arguments[i], y.Arguments[i]);
                if (left is not WildcardType && right is not WildcardType && types.DeclaredVariance(ancestor, i) == Variance.Invariant
                    && !types.Rules.AreEqualArguments(types, left, right))
                    return false;
            }
            // The arguments of a class decide those of all its ancestors.
            if (ancestor == first.Class || ancestor == second.Class)
                break;
        }
        return true;
    }

    private readonly struct Instantiations : ITypeMapping
    {
        public TypeTraits Affects => TypeTraits.InferenceVariable;

        public JavaType Map(JavaType leaf, int quantifiers) => (leaf as InferenceVariable)?.Instantiation ?? leaf;
    }
}
