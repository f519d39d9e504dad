using System.Runtime.InteropServices;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Joins;

/// <summary>lub (JLS 4.10.4). One instance answers one question.</summary>
internal sealed class LeastUpperBound
{
    // The JLS lets a lub be infinite. Like javac, we end it with `?` where a pair of types recurs, and also where it grows.
    private const int DepthLimit = 12;

    // Pairs can also branch, once for each common interface.
    private const int StepLimit = 2000;

    private readonly TypeContext types;
    private readonly List<(ClassType Left, ClassType Right, int Index)> merging = [];
    private int steps;

    private LeastUpperBound(TypeContext types) => this.types = types;

    public static JavaType Of(TypeContext types, ReadOnlySpan<JavaType> parts) => new LeastUpperBound(types).Lub(parts);

    /// <summary>The minimal erased candidates: the class, if any, then interfaces, deepest first.</summary>
    public static List<ClassSymbol> MinimalCommonClasses(TypeContext types, IReadOnlyList<JavaType> parts)
    {
        ClassLookup classes = types.Classes;
        List<ClassSymbol> common =
        [
            .. types.ClassBounds(parts[0]).SelectMany(bound => classes.Hierarchy(bound.Class).Classes).Distinct()
                .Where(ancestor => parts.All(part => types.IsSubclass(part, ancestor))),
        ];
        return
        [
            .. common.Where(candidate => !common.Exists(other => other != candidate && classes.IsSubclass(other, candidate)))
                .OrderBy(candidate => classes.Outline(candidate).IsInterface)
                .ThenByDescending(candidate => classes.Hierarchy(candidate).Classes.Length),
        ];
    }

    private JavaType Lub(ReadOnlySpan<JavaType> all)
    {
        var parts = new List<JavaType>(all.Length);
        foreach (JavaType part in all)
        {
            if (part.Kind == TypeKind.Error)
                return part;
            if (part.Kind != TypeKind.Null && !TypeEquality.Contains(CollectionsMarshal.AsSpan(parts), part))
                parts.Add(part);
        }
        if (parts.Count <= 1)
            return parts.Count == 0 ? NullType.Instance : parts[0];
        // What the parts have in common may be a class that is missing, which has been reported.
        if (parts.Exists(types.IsIncomplete) && !parts.Exists(top => parts.TrueForAll(part => IsKnownSubclass(part, top))))
            return ErrorType.Instance;
        return CommonVariable(parts) ?? CommonArray(parts) ?? CommonClasses(parts);
    }

    private ArrayType? CommonArray(List<JavaType> parts)
    {
        if (types.ElementType(parts[0]) is not { } first)
            return null;
        List<JavaType?> elements = parts.ConvertAll(types.ElementType);
        if (elements.TrueForAll(element => element is { IsPrimitive: false }))
            return types.Store.Array(Lub([.. elements.OfType<JavaType>()]));
        return elements.TrueForAll(element => element == first) ? types.Store.Array(first) : null;
    }

    private JavaType CommonClasses(List<JavaType> parts) =>
        types.Store.Intersection([.. MinimalCommonClasses(types, parts).Select(candidate => Candidate(candidate, parts))]);

    private bool IsKnownSubclass(JavaType sub, JavaType super) => super is ClassType above && types.IsSubclass(sub, above.Class);

    /// <summary>The nearest type variable that is above every part by upper bounds.</summary>
    private TypeVariable? CommonVariable(List<JavaType> parts) =>
        VariablesAbove(parts[0]).FirstOrDefault(variable => parts.TrueForAll(part => VariablesAbove(part).Contains(variable)));

    private List<TypeVariable> VariablesAbove(JavaType type)
    {
        var chain = new List<TypeVariable>();
        while ((type is IntersectionType intersection ? intersection.Parts[0] : type) is TypeVariable variable && !chain.Contains(variable))
        {
            chain.Add(variable);
            type = types.Classes.Bounds(variable).Upper;
        }
        return chain;
    }

    private ClassType Candidate(ClassSymbol symbol, List<JavaType> parts) =>
        parts.Select(part => types.AsSuper(part, symbol) ?? symbol.RawType).Aggregate(LeastContainingParameterization);

    private ClassType LeastContainingParameterization(ClassType a, ClassType b)
    {
        if (TypeEquality.Identical(a, b))
            return a;
        if (!a.IsParameterized || !b.IsParameterized || a.Arguments.Length != b.Arguments.Length)
            return a.Class.RawType;
        var arguments = new JavaType[a.Arguments.Length];
        for (int i = 0; i < arguments.Length; i++)
            arguments[i] = LeastContainingArgument(a, b, i);
        ClassType? outer = a.Outer is { } x && b.Outer is { } y ? LeastContainingParameterization(x, y) : null;
        return types.Store.Parameterized(a.Class, arguments, outer);
    }

    // Unless one argument contains the other, javac keeps no lower bound, where the JLS would take the glb.
    private JavaType LeastContainingArgument(ClassType a, ClassType b, int index)
    {
        (JavaType x, JavaType y) = (a.Arguments[index], b.Arguments[index]);
        if (types.Subtyping.Contains(x, y))
            return x;
        if (types.Subtyping.Contains(y, x))
            return y;
        if (merging.Count >= DepthLimit || ++steps > StepLimit || IsEndless(a, b, index))
            return WildcardType.Unbounded;
        merging.Add((a, b, index));
        JavaType upper = Lub([x.Range().Upper, y.Range().Upper]);
        merging.RemoveAt(merging.Count - 1);
        return types.Store.Wildcard(upper, null);
    }

    private bool IsEndless(ClassType a, ClassType b, int index)
    {
        int outgrown = 0;
        foreach ((ClassType left, ClassType right, int at) in merging)
        {
            if (TypeEquality.Identical(left, a) && TypeEquality.Identical(right, b))
                return true;
            if (a.Arguments[index].Outgrows(left.Arguments[at]) && b.Arguments[index].Outgrows(right.Arguments[at]))
                outgrown++;
        }
        return outgrown >= Growth.Limit;
    }
}
