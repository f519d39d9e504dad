namespace Tame.Frontend.Relations;

/// <summary>Type projections (JLS 4.10.5), which rid a type of the variables that <paramref name="isRestricted"/> picks.</summary>
internal class Projection(TypeContext types, Func<TypeVariable, bool> isRestricted)
{
    private const int DepthLimit = 16;
    private const int StepLimit = 2000;

    private readonly HashSet<TypeVariable> open = [];
    private int steps;

    protected TypeContext Types => types;

    /// <summary>The nearest supertype that mentions no captured variable: the type of a <c>var</c>.</summary>
    public static JavaType Upward(TypeContext types, JavaType type)
    {
        if (!type.Has(TypeTraits.Captured))
            return type;
        return ExistentialOf(type) ?? types.Rules.Projection(types, variable => variable.Has(TypeTraits.Captured)).Upward(type);
    }

    /// <summary>The written existential that was opened to give this very type, which says more than any projection; else null.</summary>
    public static QuantifiedType? ExistentialOf(JavaType opened)
    {
        QuantifiedType? found = null;
        opened.Mentions(
            TypeTraits.Captured,
            opened,
            (part, owner) => part is CapturedVariable variable && variable.Owner == owner && (found = variable.Existential) is not null);
        return found;
    }

    public JavaType Upward(JavaType type) => !IsAffected(type) ? type : type switch
    {
        TypeVariable variable => Through(variable, bounds => Upward(bounds.Upper)) ?? ClassType.Object,
        ArrayType array => types.Store.Array(Upward(array.Element)),
        IntersectionType intersection => types.Store.Intersection(Array.ConvertAll(intersection.Parts, Upward)),
        UnionType union => types.Store.Union(Array.ConvertAll(union.Parts, Upward)),
        ClassType classType => types.Store.Parameterized(
            classType.Class,
            [.. classType.Arguments.Select((_, index) => UpwardArgument(classType, index))],
            classType.Outer is { } outer ? (ClassType)Upward(outer) : null),
        _ => type,
    };

    protected virtual JavaType UpwardArgument(ClassType type, int index)
    {
        JavaType argument = type.Arguments[index];
        if (!IsAffected(argument))
            return argument;
        if (argument is WildcardType wildcard)
            return types.Store.Wildcard(wildcard.Upper is { } bound ? Upward(bound) : null, Downward(wildcard.Lower));
        JavaType upper = Upward(argument);
        ClassVariable[] parameters = types.Classes.Outline(type.Class).TypeParameters;
        JavaType declared = types.Classes.Bounds(parameters[index]).Upper;
        // To compare the declared bound with an unknown would constrain it.
        bool saysMore = upper != ClassType.Object
            && (!upper.IsProper || declared.Mentions(parameters) || !types.IsSubtype(declared, upper));
        return saysMore ? types.Store.Wildcard(upper, null) : types.Store.Wildcard(null, Downward(argument));
    }

    /// <summary>Null where the projection is undefined.</summary>
    public JavaType? Downward(JavaType? type) => type is null || !IsAffected(type) ? type : type switch
    {
        TypeVariable variable => Through(variable, bounds => Downward(bounds.Lower)),
        ArrayType array => Downward(array.Element) is { } element ? types.Store.Array(element) : null,
        IntersectionType intersection => All(intersection.Parts, Downward) is { } parts ? types.Store.Intersection(parts) : null,
        UnionType union => types.Store.Union([.. union.Parts.Select(Downward).OfType<JavaType>()]),
        ClassType generic when !IsAffected(generic.Outer) && All(generic.Arguments, DownwardArgument) is { } arguments =>
            types.Store.Parameterized(generic.Class, arguments, generic.Outer),
        _ => null,
    };

    protected virtual JavaType? DownwardArgument(JavaType argument) => !IsAffected(argument) ? argument : argument switch
    {
        WildcardType { Lower: { } lower, Upper: null } => types.Store.Wildcard(null, Upward(lower)),
        WildcardType wildcard when Downward(wildcard.Upper) is { } upper =>
            types.Store.Wildcard(upper, wildcard.Lower is { } lower ? Upward(lower) : null),
        _ => null,
    };

    private JavaType? Through(TypeVariable variable, Func<Bounds, JavaType?> project)
    {
        // Implicit bounds can unfold into fresh variables for ever, and branch, so the limits end the walk as a cycle does.
        if (open.Count > DepthLimit || (open.Count > 0 && (++steps > StepLimit || IsGrowing(variable))) || !open.Add(variable))
            return null;
        JavaType? projected = project(types.Classes.Bounds(variable));
        open.Remove(variable);
        return projected;
    }

    // The bound of a lazy variable is the join of its alternatives, which has variables of its own.
    private bool IsGrowing(TypeVariable variable) =>
        types.Rules.Alternatives(variable) is { } later && CountOutgrown(later) >= Growth.Limit;

    private int CountOutgrown(JavaType[] later) =>
        open.Count(other => types.Rules.Alternatives(other)?.Zip(later).All(pair => pair.Second.Outgrows(pair.First)) == true);

    private static JavaType[]? All(JavaType[] parts, Func<JavaType, JavaType?> project) =>
        parts.Select(project).OfType<JavaType>().ToArray() is var projected && projected.Length == parts.Length ? projected : null;

    public bool IsAffected(JavaType? type) =>
        type.Mentions(TypeTraits.Variable, isRestricted, static (part, test) => part is TypeVariable variable && test(variable));
}
