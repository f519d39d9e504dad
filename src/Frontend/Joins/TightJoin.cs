using System.Runtime.CompilerServices;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Joins;

/// <summary>
/// Smith's <i>join</i> (5.1.5, Table 5.1): a type without unions that is below every common supertype of two others. The table
/// climbs both hierarchies by every path; this goes straight to the classes that they share. One instance answers one question.
/// </summary>
internal sealed class TightJoin
{
    // A join can be exponentially large, or infinite in a way that no reference expresses. Past these limits it is above its inputs
    // but not tight: a wildcard goes without its upper bound, or an intersection without further parts.
    private const int DepthLimit = 24;
    private const int WildcardLimit = 250;
    private const int PartLimit = 32;
    private const int NestingLimit = 2;

    private readonly TypeContext types;

    // The table's θ: the arguments that each enclosing wildcard stands for, innermost last.
    private readonly List<(JavaType Left, JavaType Right)> enclosing = [];

    // The table leaves the variables of its own captures in the result, which is then not above the types that were captured.
    private readonly HashSet<TypeVariable> captured = [];
    private readonly TwoBoundedProjection projection;
    private readonly long firstStep;
    private int wildcards;

    private TightJoin(TypeContext types)
    {
        this.types = types;
        projection = new TwoBoundedProjection(types, captured.Contains, mayRecur: true);
        firstStep = types.Subtyping.Steps;
    }

    // Each wildcard asks several subtype questions, and each of those has a budget of its own.
    private bool IsSpent => types.Subtyping.IsOverrun || types.Subtyping.Steps - firstStep > Subtyping.SearchBudget;

    public static JavaType Of(TypeContext types, ReadOnlySpan<JavaType> parts)
    {
        JavaType join = NullType.Instance;
        foreach (JavaType part in parts)
        {
            if (part.Kind == TypeKind.Error)
                return part;
            join = new TightJoin(types).Join(join, part is UnionType union ? Of(types, union.Parts) : part);
        }
        return join;
    }

    /// <summary>
    /// The lower bound of a capture (5.1.3). Only a tight join may stand there, since a looser one would admit too much. Joining
    /// may capture in its turn, for ever, even where no lower bound reaches its own variable; then the union, which is safe, stands in.
    /// </summary>
    public static JavaType OfLowerBounds(TypeContext types, JavaType written, JavaType declared)
    {
        int loose = types.LooseJoinCount + types.Subtyping.UndecidedCount;
        if (types.OpenCaptureJoins < NestingLimit && !types.Subtyping.IsOverrun)
        {
            types.OpenCaptureJoins++;
            JavaType join = Of(types, [written, declared]);
            types.OpenCaptureJoins--;
            if (loose == types.LooseJoinCount + types.Subtyping.UndecidedCount && !types.Subtyping.IsOverrun)
                return join;
        }
        types.LooseJoinCount++;
        return types.Store.Union([written, declared]);
    }

    private bool IsPastLimit(bool isPast)
    {
        types.LooseJoinCount += isPast ? 1 : 0;
        return isPast;
    }

    private JavaType Join(JavaType left, JavaType right)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (types.IsSubtype(right, left))
            return projection.Upward(left);
        if (types.IsSubtype(left, right))
            return projection.Upward(right);
        List<JavaType> parts = [.. VariablesAbove(left, right), .. VariablesAbove(right, left)];
        foreach (JavaType ours in Elements(left))
        {
            foreach (JavaType theirs in Elements(right))
            {
                if (!ours.IsPrimitive && !theirs.IsPrimitive)
                    parts.Add(types.Store.Array(Join(ours, theirs)));
                else if (ours == theirs)
                    parts.Add(types.Store.Array(ours));
            }
        }
        AddClasses(parts, OpenedBounds(left), OpenedBounds(right));
        return types.IntersectionOf([.. parts]);
    }

    /// <summary>The type, its parts, and whatever is above those by upper bounds.</summary>
    private List<JavaType> Above(JavaType type)
    {
        List<JavaType> found = [type];
        for (int i = 0; i < found.Count && i < byte.MaxValue; i++)
        {
            found.AddRange(found[i] switch
            {
                TypeVariable variable => [types.Classes.Bounds(variable).Upper],
                IntersectionType intersection => intersection.Parts,
                UnionType union => [types.UpperBound(union)],
                _ => [],
            });
        }
        return found;
    }

    private IEnumerable<JavaType> VariablesAbove(JavaType type, JavaType other) =>
        Above(type).Where(above => above is TypeVariable variable && !captured.Contains(variable) && types.IsSubtype(other, variable));

    private IEnumerable<JavaType> Elements(JavaType type) => Above(type).OfType<ArrayType>().Select(array => array.Element);

    private ClassType[] OpenedBounds(JavaType type) => Array.ConvertAll(types.ClassBounds(type), bound =>
    {
        ClassType opened = types.Capture(bound);
        captured.UnionWith(RecursiveWildcards.FreshVariables(bound, opened));
        return opened;
    });

    private void AddClasses(List<JavaType> parts, ClassType[] left, ClassType[] right)
    {
        ClassLookup classes = types.Classes;
        IEnumerable<ClassSymbol> subclassesFirst = left.SelectMany(bound => classes.Hierarchy(bound.Class).Classes).Distinct()
            .Where(ancestor => ancestor != KnownClasses.Object && Array.Exists(right, bound => classes.IsSubclass(bound.Class, ancestor)))
            .OrderBy(ancestor => classes.Outline(ancestor).IsInterface)
            .ThenByDescending(ancestor => classes.Hierarchy(ancestor).Classes.Length);
        var implied = new List<(ClassType, ClassType)>();
        foreach (ClassSymbol shared in subclassesFirst)
        {
            ClassType[] others = types.InstantiationsOf(right, shared);
            var pairs = types.InstantiationsOf(left, shared).SelectMany(_ => others, (ours, theirs) => (ours, theirs));
            foreach ((ClassType ours, ClassType theirs) in pairs.TakeWhile((_, i) => !IsPastLimit(Math.Max(i, parts.Count) >= PartLimit)))
            {
                bool isImplied = ours.IsParameterized && theirs.IsParameterized
                    ? implied.Exists(pair => TypeEquality.Identical(pair.Item1, ours) && TypeEquality.Identical(pair.Item2, theirs))
                    : parts.Exists(part => types.IsSubclass(part, shared));
                if (!isImplied)
                    parts.Add(Merge(ours, theirs));
                AddImplied(implied, ours, theirs);
            }
        }
    }

    /// <summary>
    /// The pairs of direct supertypes whose join follows from that of two instantiations. The table takes them all to follow, but
    /// where a supertype wraps a parameter, as in <c>Rows&lt;T&gt; extends Seq&lt;Seq&lt;T&gt;&gt;</c>, its lower bound does not.
    /// </summary>
    private void AddImplied(List<(ClassType, ClassType)> implied, ClassType ours, ClassType theirs)
    {
        ClassType[] declared = types.DirectSupertypes(types.Classes.ThisType(ours.Class));
        (ClassType[] left, ClassType[] right) = (types.DirectSupertypes(ours), types.DirectSupertypes(theirs));
        for (int i = 0; i < declared.Length; i++)
        {
            if (TypeEquality.Identical(ours, theirs)
                || Array.TrueForAll(declared[i].Arguments, argument => argument is TypeVariable || !argument.Has(TypeTraits.Variable)))
            {
                implied.Add((left[i], right[i]));
            }
        }
    }

    /// <summary>Case [1] of the table.</summary>
    private ClassType Merge(ClassType left, ClassType right)
    {
        if (!left.IsParameterized || !right.IsParameterized || left.Arguments.Length != right.Arguments.Length)
            return left.Class.RawType;
        JavaType[] arguments = [.. left.Arguments.Zip(right.Arguments, MergeArguments)];
        ClassType? outer = left.Outer is { } ours && right.Outer is { } theirs ? Merge(ours, theirs) : null;
        return types.Store.Parameterized(left.Class, arguments, outer);
    }

    private JavaType MergeArguments(JavaType left, JavaType right)
    {
        if (left is WildcardReference || right is WildcardReference)
            return WildcardType.Unbounded;
        JavaType named = projection.IsAffected(left) ? right : left;
        if (!projection.IsAffected(named) && types.AreEquivalent(left, right))
            return named;
        if (enclosing.FindLastIndex(pair => IsRepeat(pair.Left, left) && IsRepeat(pair.Right, right)) is >= 0 and int index)
            return types.Store.WildcardReference(enclosing.Count - 1 - index);
        enclosing.Add((left, right));
        bool isCut = IsPastLimit(enclosing.Count > DepthLimit || ++wildcards > WildcardLimit || IsSpent);
        JavaType upper = isCut ? ClassType.Object : Join(left, right);
        enclosing.RemoveAt(enclosing.Count - 1);
        JavaType? lower = projection.Downward(left) is { } ours && projection.Downward(right) is { } theirs
            ? types.IntersectionOf(ours, theirs)
            : null;
        return types.Store.Wildcard(upper == ClassType.Object ? null : upper, lower is NullType ? null : lower);
    }

    private bool IsRepeat(JavaType earlier, JavaType argument) => TypeEquality.Identical(earlier, argument)
        || (earlier is TypeVariable variable && captured.Contains(variable) && RecursiveWildcards.HaveSameSource(earlier, argument));
}
