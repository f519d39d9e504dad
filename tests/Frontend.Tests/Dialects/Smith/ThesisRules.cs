using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>
/// Smith's rules as the thesis writes them, with none of the engine's code: Table 4.1, and for the join-based system the changes of
/// 5.1.3 and 5.1.4 and Table 5.1. Slow, and meant as an oracle.
/// </summary>
internal sealed class ThesisRules(ClassLookup classes, bool hasUnions)
{
    private const int Fuel = 20_000;
    private const int DepthLimit = 120;

    private static readonly JavaType Null = NullType.Instance;

    private readonly TypeStore store = classes.Store;
    private readonly List<(JavaType, JavaType)> inProcess = [];
    private int steps;
    private int openLowerJoins;

    private JavaType ArraySupertype => store.Intersection([KnownClasses.Cloneable.RawType, KnownClasses.Serializable.RawType]);

    /// <summary>Null when the rules do not come to an end soon.</summary>
    public bool? IsSubtype(JavaType s, JavaType t) => WithFuel(() => (bool?)Subtype(s, t, []));

    public JavaType? Join(JavaType s, JavaType t) => WithFuel(() => Join(s, t, []));

    private T WithFuel<T>(Func<T> rule)
    {
        steps = 0;
        T result = rule();
        return steps > Fuel ? default : result;
    }

    private bool Subtype(JavaType s, JavaType t, (WildcardType Wildcard, JavaType Argument)[] context)
    {
        steps = inProcess.Count > DepthLimit ? Fuel + 1 : steps + 1;
        if (steps > Fuel || (context.Length == 0 && inProcess.Exists(goal => Same(goal.Item1, s) && Same(goal.Item2, t))))
            return false;
        inProcess.Add((s, t));
        bool holds = Table41(s, t, context);
        inProcess.RemoveAt(inProcess.Count - 1);
        return holds;
    }

    private bool Table41(JavaType s, JavaType t, (WildcardType, JavaType)[] context) => (s, t) switch
    {
        (NullType, _) => true,
        (UnionType union, _) => union.Parts.All(part => Subtype(part, t, context)),
        (_, IntersectionType all) => all.Parts.All(part => Subtype(s, part, context)),
        (TypeVariable x, TypeVariable y) => x == y || Subtype(Upper(x), t, context) || Subtype(s, Lower(y), []),
        (TypeVariable x, UnionType any) => Subtype(Upper(x), t, context) || any.Parts.Any(part => Subtype(s, part, [])),
        (TypeVariable x, _) => Subtype(Upper(x), t, context),
        (IntersectionType all, TypeVariable y) => all.Parts.Any(part => Subtype(part, t, context)) || Subtype(s, Lower(y), []),
        // The table has only the first test, and so lacks A & B <: (A & B) | C, which 4.1.9 promises.
        (IntersectionType all, UnionType any) =>
            all.Parts.Any(part => Subtype(part, t, context)) || any.Parts.Any(part => Subtype(s, part, [])),
        (IntersectionType all, _) => all.Parts.Any(part => Subtype(part, t, context)),
        (_, TypeVariable y) => Subtype(s, Lower(y), []),
        (_, UnionType any) => any.Parts.Any(part => Subtype(s, part, [])),
        (ArrayType a, ArrayType b) => a.Element.IsPrimitive || b.Element.IsPrimitive ? a == b : Subtype(a.Element, b.Element, context),
        (ArrayType, ClassType) => Subtype(ArraySupertype, t, context),
        (ClassType { HasWildcardArguments: true } wild, ClassType) => Subtype(Capture(wild), t, context),
        (ClassType a, ClassType b) when a.Class == b.Class && (a.IsParameterized || !b.IsParameterized) =>
            a.Arguments.Zip(b.Arguments).All(pair => Contains(pair.Second, pair.First, context)),
        (ClassType a, ClassType) => DirectSupertype(a) is { } above && Subtype(above, t, context),
        _ => false,
    };

    // The context is Γ and γ together, innermost first.
    private bool Contains(JavaType w, JavaType s, (WildcardType Wildcard, JavaType Argument)[] context) => w switch
    {
        WildcardType wildcard =>
            Subtype(s, wildcard.Upper ?? ClassType.Object, wildcard.Has(TypeTraits.Index) ? [(wildcard, s), .. context] : [])
            && Subtype(wildcard.Lower ?? Null, s, []),
        WildcardReference { Depth: var k } => Closed(context, k) is var meant && steps <= Fuel
            && (Enumerable.Range(0, context.Length).Any(j => Same(Closed(context, j), meant) && SameSource(context[j].Argument, s))
                || Contains(meant, s, context)),
        _ => Equivalent(s, w),
    };

    // Γ[k] may itself refer to wildcards further out, by indices that would be wrong at a greater depth.
    private JavaType Closed((WildcardType Wildcard, JavaType Argument)[] context, int k) =>
        Replace(context[k].Wildcard, 0, outward => Closed(context, k + 1 + outward));

    private JavaType Replace(JavaType type, int depth, Func<int, JavaType> free) => type switch
    {
        _ when !type.Has(TypeTraits.Index) || ++steps > Fuel => type,
        WildcardReference reference when reference.Depth >= depth => free(reference.Depth - depth),
        WildcardType { Upper: { } upper } wildcard => store.Wildcard(Replace(upper, depth + 1, free), wildcard.Lower),
        ClassType generic => store.Parameterized(generic.Class, [.. generic.Arguments.Select(argument => Replace(argument, depth, free))]),
        ArrayType array => store.Array(Replace(array.Element, depth, free)),
        IntersectionType all => store.Intersection([.. all.Parts.Select(part => Replace(part, depth, free))]),
        _ => type,
    };

    private bool Equivalent(JavaType s, JavaType t) => Subtype(s, t, []) && Subtype(t, s, []);

    private static bool Same(JavaType a, JavaType b) => TypeEquality.Identical(a, b);

    private static bool SameSource(JavaType a, JavaType b) =>
        Same(a, b) || (a is Fresh x && b is Fresh y && Same(x.Wildcard, y.Wildcard) && x.Parameter == y.Parameter);

    private JavaType Upper(TypeVariable x) => classes.Bounds(x).Upper;

    private JavaType Lower(TypeVariable x) => classes.Bounds(x).Lower ?? Null;

    /// <summary>4.1.5 and 5.1.3.</summary>
    private ClassType Capture(ClassType type)
    {
        ClassVariable[] parameters = classes.Outline(type.Class).TypeParameters;
        var arguments = new JavaType[parameters.Length];
        JavaType Instantiated(JavaType bound) => store.Rewrite(bound, new Substitution(parameters, arguments));
        foreach ((int i, ClassVariable p) in parameters.Index())
        {
            arguments[i] = type.Arguments[i] is not WildcardType w ? type.Arguments[i] : new Fresh(w, p, () => new Bounds(
                store.Intersection([Replace(w.Upper ?? ClassType.Object, 0, _ => w), Instantiated(Upper(p))]),
                hasUnions ? store.Union([w.Lower ?? Null, Instantiated(Lower(p))]) : LowerJoin(w.Lower ?? Null, Instantiated(Lower(p)))));
        }
        return store.Parameterized(type.Class, arguments);
    }

    // A join that leaves its own captures in the result is not above its inputs, and the rules then give no verdict worth having.
    private JavaType LowerJoin(JavaType s, JavaType t)
    {
        steps = ++openLowerJoins > 8 ? Fuel + 1 : steps;
        JavaType join = Join(s, t, []);
        openLowerJoins--;
        steps = join != s && join != t && join.Has(TypeTraits.Captured) ? Fuel + 1 : steps;
        return join;
    }

    /// <summary>4.1.6.</summary>
    private JavaType? DirectSupertype(ClassType type)
    {
        if (type.HasWildcardArguments)
            return DirectSupertype(Capture(type));
        ClassHeader header = classes.Header(type.Class);
        bool isRaw = !type.IsParameterized && classes.Outline(type.Class).TypeParameters.Length > 0;
        return header.Superclass is null ? null : store.Intersection(
            [.. header.Interfaces.Prepend(header.Superclass)
                .Select(s => isRaw ? s.Class.RawType : store.Rewrite(s, new ArgumentsOf(type)))]);
    }

    /// <summary>5.1.5. The list is θ, innermost first.</summary>
    private JavaType Join(JavaType s, JavaType t, (JavaType S, JavaType T)[] pairs)
    {
        steps = pairs.Length > 8 ? Fuel + 1 : steps;
        if (steps > Fuel || Subtype(t, s, []))
            return s;
        return Subtype(s, t, []) || steps > Fuel ? t : (s, t) switch
        {
            (TypeVariable x, TypeVariable y) => Join(Upper(x), Upper(y), pairs),
            (TypeVariable x, _) => Join(Upper(x), t, pairs),
            (_, TypeVariable y) => Join(s, Upper(y), pairs),
            (IntersectionType all, _) => store.Intersection([.. all.Parts.Select(part => Join(part, t, pairs))]),
            (_, IntersectionType all) => store.Intersection([.. all.Parts.Select(part => Join(s, part, pairs))]),
            (ArrayType a, ArrayType b) =>
                a.Element.IsPrimitive || b.Element.IsPrimitive ? ArraySupertype : store.Array(Join(a.Element, b.Element, pairs)),
            (ArrayType, _) => Join(ArraySupertype, t, pairs),
            (_, ArrayType) => Join(s, ArraySupertype, pairs),
            (ClassType { HasWildcardArguments: true } a, _) => Join(Capture(a), t, pairs),
            (_, ClassType { HasWildcardArguments: true } b) => Join(s, Capture(b), pairs),
            (ClassType a, ClassType b) when a.Class == b.Class =>
                store.Parameterized(a.Class, [.. a.Arguments.Zip(b.Arguments, (x, y) => JoinArguments(x, y, pairs))]),
            _ => store.Intersection([Join(DirectSupertype((ClassType)s), t, pairs), Join(s, DirectSupertype((ClassType)t), pairs)]),
        };
    }

    private JavaType JoinArguments(JavaType s, JavaType t, (JavaType S, JavaType T)[] pairs) => Equivalent(s, t) ? s
        : Array.FindIndex(pairs, pair => SameSource(pair.S, s) && SameSource(pair.T, t)) is >= 0 and int k ? store.WildcardReference(k)
        : store.Wildcard(Join(s, t, [(s, t), .. pairs]), store.Intersection([s, t]));

    private sealed class Fresh(WildcardType wildcard, ClassVariable parameter, Func<Bounds> bounds) : CapturedVariable(wildcard)
    {
        public ClassVariable Parameter => parameter;

        protected override Bounds ComputeBounds() => bounds();
    }
}
