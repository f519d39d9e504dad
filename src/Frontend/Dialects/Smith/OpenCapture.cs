using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>
/// The capture of a wildcard in a type that mentions inference variables (Smith's <c>‖F‖</c> in Table 4.3). Its bounds may mention
/// them too, so it counts as improper, and never leaves the <see cref="ConstraintReduction"/> that made it.
/// </summary>
internal sealed class OpenCapture : Unknown
{
    private readonly ClassType source;
    private readonly int index;

    private OpenCapture(ClassType source, int index)
        : base(StableHash.Mix(source.Hash, (ulong)index)) => (this.source, this.index) = (source, index);

    public Bounds Bounds { get; private set; }

    public static ClassType Of(TypeContext types, ClassType type)
    {
        JavaType[] arguments = [.. type.Arguments.Select((argument, i) => argument is WildcardType ? new OpenCapture(type, i) : argument)];
        ClassType captured = types.Store.Parameterized(type.Class, arguments, type.Outer is { } outer ? Of(types, outer) : null);
        for (int i = 0; i < arguments.Length; i++)
        {
            if (type.Arguments[i] is not WildcardType wildcard)
                continue;
            (JavaType upper, JavaType? lower) = types.DeclaredBounds(captured, i);
            ((OpenCapture)arguments[i]).Bounds = new Bounds(
                types.Store.Intersection([types.Unrolled(wildcard), upper]),
                lower is null ? wildcard.Lower : types.Store.Union([wildcard.Lower ?? lower, lower]));
        }
        return captured;
    }

    public static bool HaveSameSource(JavaType a, JavaType b) =>
        a is OpenCapture x && b is OpenCapture y && x.index == y.index && TypeEquality.Identical(x.source, y.source);

    /// <summary>It stands for a type that is not ours to choose.</summary>
    public override bool Constrain(BoundKind kind, JavaType bound) => false;

    public override string ToString() => $"capture of {source.Arguments[index]}";
}
