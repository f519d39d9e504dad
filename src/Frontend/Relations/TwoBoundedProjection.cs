namespace Tame.Frontend.Relations;

/// <summary>A projection that loses less than Java's, because a wildcard can keep both bounds of the argument that it replaces.</summary>
/// <param name="types">The check.</param>
/// <param name="isRestricted">Picks the variables to be rid of.</param>
/// <param name="mayRecur">Whether a variable in its own bound becomes a wildcard reference (Smith 5.1), and not <c>?</c>.</param>
internal sealed class TwoBoundedProjection(TypeContext types, Func<TypeVariable, bool> isRestricted, bool mayRecur)
    : Projection(types, isRestricted)
{
    // Implicit bounds can nest for ever without repeating.
    private const int DepthLimit = 8;

    // The arguments that the wildcards under construction stand for, innermost last. Those before `reachable` lie beyond a lower bound.
    private readonly List<JavaType> enclosing = [];
    private int reachable;

    protected override JavaType UpwardArgument(ClassType type, int index)
    {
        JavaType argument = type.Arguments[index];
        if (!IsAffected(argument))
            return argument;
        // Undoing a capture loses nothing: the implicit bounds come back with the wildcard.
        if (argument is CapturedVariable captured && Array.TrueForAll(type.Arguments, other => IsRestorable(other, type))
            && !IsAffected(type.Outer))
            return captured.Wildcard;
        int earlier = enclosing.FindLastIndex(other => TypeEquality.Identical(other, argument));
        if (earlier >= reachable && mayRecur)
            return Types.Store.WildcardReference(enclosing.Count - 1 - earlier);
        if (earlier >= 0 || enclosing.Count >= DepthLimit)
            return WildcardType.Unbounded;
        (JavaType above, JavaType? below) = argument is WildcardType wildcard
            ? (Types.Unrolled(wildcard), wildcard.Lower)
            : (argument, argument);
        enclosing.Add(argument);
        JavaType upper = Upward(Unfolded(above));
        (int outer, reachable) = (reachable, enclosing.Count);
        JavaType? lower = Downward(below);
        reachable = outer;
        enclosing.RemoveAt(enclosing.Count - 1);
        return Types.Store.Wildcard(upper == ClassType.Object ? null : upper, lower is NullType ? null : lower);
    }

    // A variable whose bounds meet is equivalent to them, so it can be replaced even where arguments must be equal.
    protected override JavaType? DownwardArgument(JavaType argument) =>
        argument is TypeVariable variable && IsAffected(variable) && Types.Classes.Bounds(variable) is (var upper, { } lower)
        && upper.IsProper && lower.IsProper && !IsAffected(lower) && Types.IsSubtype(upper, lower)
            ? lower
            : base.DownwardArgument(argument);

    private bool IsRestorable(JavaType argument, ClassType type) => !IsAffected(argument)
        || (argument is CapturedVariable captured && TypeEquality.Identical(captured.Owner, type) && !IsAffected(captured.Wildcard));

    // The variable may be open already, in the bound that this argument is part of; `enclosing` is what ends the recursion here.
    private JavaType Unfolded(JavaType type) =>
        type is TypeVariable variable && IsAffected(variable) ? Types.Classes.Bounds(variable).Upper : type;
}
