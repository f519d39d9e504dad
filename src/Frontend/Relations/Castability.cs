namespace Tame.Frontend.Relations;

/// <summary>Whether two reference types can have a value in common (JLS 5.1.6.1). One instance answers one question.</summary>
internal sealed class Castability(TypeContext types)
{
    // Bounds are recursive. A pair met again, or past these limits, has given no reason to refuse.
    private const int DepthLimit = 12;
    private const int StepLimit = 1000;

    private readonly List<(JavaType, JavaType)> open = [];
    private int steps;

    public bool CanNarrow(JavaType from, JavaType to)
    {
        if (open.Count > DepthLimit || steps++ > StepLimit
            || open.Exists(pair => TypeEquality.Identical(pair.Item1, from) && TypeEquality.Identical(pair.Item2, to)))
            return true;
        if (open.Count > 0 && TypeEquality.Identical(from, to))
            return true;
        open.Add((from, to));
        bool result = (types.UpperBound(from), types.UpperBound(to)) switch
        {
            (ErrorType or NullType, _) or (_, ErrorType or NullType) => true,
            (IntersectionType source, var target) => Array.TrueForAll(source.Parts, part => CanNarrow(part, target)),
            (var source, IntersectionType target) => Array.TrueForAll(target.Parts, part => CanNarrow(source, part)),
            (ArrayType source, ArrayType target) => source.Element.IsPrimitive || target.Element.IsPrimitive
                ? source.Element == target.Element
                : CanNarrow(source.Element, target.Element),
            (ClassType source, ClassType target) => !AreDisjoint(source.Class, target.Class) && !HaveDistinctSupertypes(source, target),
            (var source, var target) => types.IsSubtype(source, target) || types.IsSubtype(target, source),
        };
        open.RemoveAt(open.Count - 1);
        return result;
    }

    /// <summary>JLS 4.5. javac is stricter than the JLS: it compares bounds with their type arguments, and lower bounds too.</summary>
    public bool AreProvablyDistinct(JavaType a, JavaType b)
    {
        if (TypeEquality.Identical(a, b) || a.IsErroneous || b.IsErroneous)
            return false;
        return (RangeOf(a), RangeOf(b)) switch
        {
            ({ } x, { } y) => !CanNarrow(x.Upper, y.Upper) || !MayBeSubtype(x.Lower, y.Upper) || !MayBeSubtype(y.Lower, x.Upper),
            ({ } range, null) => !MayBeSubtype(b, range.Upper) || !MayBeSubtype(range.Lower, b),
            (null, { } range) => !MayBeSubtype(a, range.Upper) || !MayBeSubtype(range.Lower, a),
            _ => !types.IsSameType(a, b),
        };
    }

    private Bounds? RangeOf(JavaType argument) => argument switch
    {
        WildcardType wildcard => new Bounds(Relaxed(wildcard.Upper ?? ClassType.Object), wildcard.Lower),
        WildcardReference => Bounds.None,
        CapturedVariable { Bounds: var bounds, Wildcard.Upper: var written } =>
            new Bounds(Relaxed(Projection.Upward(types, written ?? ClassType.Object)), bounds.Lower),
        TypeVariable variable => new Bounds(Relaxed(variable), types.Classes.Bounds(variable).Lower),
        _ when argument.Has(TypeTraits.Captured) => new Bounds(Projection.Upward(types, argument)),
        _ => null,
    };

    /// <summary>A type variable stands for anything within its bounds, whatever the variables in those stand for.</summary>
    private JavaType Relaxed(JavaType type) => type is TypeVariable ? new Projection(types, _ => true).Upward(type) : type;

    private bool MayBeSubtype(JavaType? sub, JavaType super) => sub switch
    {
        null => true,
        TypeVariable => CanNarrow(Relaxed(sub), super),
        // The lower bound that a tight join gives.
        IntersectionType all when Array.Exists(all.Parts, part => MayBeSubtype(part, super)) => true,
        _ => types.IsSubtype(sub, super),
    };

    private bool HaveDistinctSupertypes(ClassType a, ClassType b)
    {
        if (MayCoincideBelow(a, b) || MayCoincideBelow(b, a))
            return false;
        // Between a class and its ancestor, the ancestor's own arguments decide those of everything above it.
        ClassSymbol[] common = types.Classes.IsSubclass(a.Class, b.Class) ? [b.Class]
            : types.Classes.IsSubclass(b.Class, a.Class) ? [a.Class]
            : types.Classes.Hierarchy(a.Class).Classes;
        // Between unrelated types, javac ignores the source's lower bounds.
        if (common.Length > 1)
            a = types.Store.Parameterized(a.Class, Array.ConvertAll(a.Arguments, WithoutLowerBound), a.Outer);
        foreach (ClassSymbol ancestor in common)
        {
            if (types.AsSuper(types.Capture(b), ancestor) is { IsParameterized: true } y
                && types.AsSuper(types.Capture(a), ancestor) is { IsParameterized: true } x
                && HaveDistinctArguments(x, y))
                return true;
        }
        return false;
    }

    /// <summary>
    /// javac also compares at the subclass, with the arguments that the supertype implies there. Given <c>Rows&lt;X&gt;</c> below
    /// <c>List&lt;X[]&gt;</c>, that admits <c>Rows&lt;T&gt;</c> and <c>List&lt;String[]&gt;</c>.
    /// </summary>
    private bool MayCoincideBelow(ClassType sub, ClassType super)
    {
        if (sub.Class == super.Class || !sub.IsParameterized || !super.IsParameterized || !types.Classes.IsSubclass(sub.Class, super.Class))
            return false;
        // The bounds that the classes declare play no part.
        super = Uncaptured(super);
        return types.ImpliedParameterization(super, sub.Class) is ClassType implied && types.IsSubtype(implied, super)
            && !HaveDistinctArguments(Uncaptured(sub), implied);
    }

    private ClassType Uncaptured(ClassType type) => types.Store.Parameterized(
        type.Class, Array.ConvertAll(type.Arguments, argument => (argument as CapturedVariable)?.Wildcard ?? argument), type.Outer);

    private static JavaType WithoutLowerBound(JavaType argument) =>
        argument is WildcardType { Upper: null } or CapturedVariable { Wildcard.Upper: null } ? WildcardType.Unbounded : argument;

    private bool HaveDistinctArguments(ClassType a, ClassType b) =>
        a.Arguments.Zip(b.Arguments).Any(pair => AreProvablyDistinct(pair.First, pair.Second))
        || (a.Outer is { } x && b.Outer is { } y && HaveDistinctArguments(x, y));

    private bool AreDisjoint(ClassSymbol a, ClassSymbol b) => AreDisjoint(a, b, []);

    private bool AreDisjoint(ClassSymbol a, ClassSymbol b, HashSet<(ClassSymbol, ClassSymbol)> seen)
    {
        ClassLookup classes = types.Classes;
        if (classes.IsSubclass(a, b) || classes.IsSubclass(b, a) || types.LacksAncestor(a) || types.LacksAncestor(b))
            return false;
        (ClassOutline x, ClassOutline y) = (classes.Outline(a), classes.Outline(b));
        if ((!x.IsInterface && !y.IsInterface) || x.Is(Modifiers.Final) || y.Is(Modifiers.Final) || !seen.Add((a, b)))
            return true;
        if (x.Is(Modifiers.Sealed))
            return Array.TrueForAll(classes.PermittedSubclasses(a), permitted => AreDisjoint(permitted, b, seen));
        return y.Is(Modifiers.Sealed) && Array.TrueForAll(classes.PermittedSubclasses(b), permitted => AreDisjoint(a, permitted, seen));
    }
}
