using Tame.Frontend.Checking;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Dialects;

/// <summary>Smith's rules for declarations and written types (4.1.7 to 4.1.9, 5.1.2).</summary>
/// <param name="allowsRecursiveLowerBounds">As the union-based system does, and the join-based one does not.</param>
internal sealed class SmithWellFormedness(bool allowsRecursiveLowerBounds) : WellFormedness
{
    public override bool AllowsSeveralInstantiations => true;

    /// <summary>A type is well-formed if its capture is: each written argument within its bounds, each fresh variable consistent.</summary>
    public override int FirstInvalidArgument(TypeContext types, ClassType type)
    {
        ClassVariable[] parameters = types.Classes.Outline(type.Class).TypeParameters;
        ClassType? captured = null;
        for (int i = 0; i < parameters.Length; i++)
        {
            if (types.Classes.Bounds(parameters[i]) == Bounds.None
                && type.Arguments[i] is not WildcardType { Upper: not null, Lower: not null })
                continue;
            captured ??= types.Capture(type);
            JavaType argument = captured.Arguments[i];
            bool isValid = type.Arguments[i] is WildcardType && argument is TypeVariable fresh
                ? Consistency.Holds(types, types.Classes.Bounds(fresh))
                : types.Subtyping.IsWithin(argument, types.DeclaredBounds(captured, i));
            if (!isValid)
                return i;
        }
        return -1;
    }

    /// <summary>Any reference types may be intersected, in any order (6.1.1).</summary>
    public override void CheckBounds(CheckContext context, TypeSyntax[] bounds, Node owner)
    {
        if (owner is not TypeParameterSyntax { LowerBound.Type: { } lower } parameter)
            return;
        JavaType upper = context.Store.Intersection([.. bounds.Select(bound => bound.Type).OfType<JavaType>()]);
        if (!Consistency.Holds(context.Types, new Bounds(upper, lower)))
        {
            string message = $"no type can be {parameter.Name.Name}: it would lie above {lower} and below {upper}";
            context.Report(SmithCodes.InconsistentBounds, owner, message);
        }
    }

    public override void CheckClassHeader(CheckContext context, ClassSyntax syntax, ClassSymbol symbol)
    {
        CheckLowerBounds(context, syntax.TypeParameters, context.Classes.Outline(symbol).TypeParameters);
        if (ExpansiveInheritance.Find(context.Types, symbol) is var (parameter, wrapping))
        {
            context.Report(
                SmithCodes.ExpansiveInheritance,
                syntax,
                $"the supertypes of {symbol.RawType} grow without end: {parameter} comes back to itself, wrapped once more each time, " +
                $"by way of {wrapping}; pass it on unwrapped, or put a wildcard in its place");
        }
    }

    public override void CheckMethod(CheckContext context, MethodSyntax syntax, MethodSymbol method) =>
        CheckLowerBounds(context, syntax.TypeParameters, method.Type.TypeParameters);

    private static bool IsReachable(ClassLookup classes, TypeVariable target, JavaType? type, HashSet<TypeVariable> seen) =>
        type.Mentions(TypeTraits.Variable, 0, (part, _) => part == target
            || (part is TypeVariable variable && seen.Add(variable) && classes.Bounds(variable) is var (upper, lower)
                && (IsReachable(classes, target, upper, seen) || IsReachable(classes, target, lower, seen))));

    private void CheckLowerBounds(CheckContext context, TypeParameterSyntax[] written, TypeVariable[] variables)
    {
        for (int i = 0; i < written.Length && i < variables.Length && !allowsRecursiveLowerBounds; i++)
        {
            if (context.Classes.Bounds(variables[i]).Lower is { } lower && IsReachable(context.Classes, variables[i], lower, []))
            {
                string message = $"the lower bound {lower} leads back to {variables[i]}, which it may not";
                context.Report(SmithCodes.RecursiveLowerBound, written[i], message);
            }
        }
    }
}
