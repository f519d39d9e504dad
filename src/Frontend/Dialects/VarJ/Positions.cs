using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>A place where a type stands in a class, with its variance.</summary>
/// <param name="Member">The field or method, or null in the class's header.</param>
/// <param name="Role">What the type is there, such as "a parameter".</param>
/// <param name="Type">The type.</param>
/// <param name="Variance">The variance of the place.</param>
internal readonly record struct Position(object? Member, string Role, JavaType Type, Variance Variance)
{
    /// <summary>Such a member is free while it is used only through <c>this</c>, whose type arguments are exact.</summary>
    public bool IsPrivate => Positions.IsPrivate(Member);

    public string? MemberName => Member is FieldSymbol stored ? stored.Name.Text : Member?.ToString();

    public override string ToString() => MemberName is { } name ? $"{Role} of {name}" : Role;
}

/// <summary>The variance of each position in a class (VarJ 4.2, W-CLS and W-METH).</summary>
internal static class Positions
{
    public static bool IsPrivate(object? member) =>
        member is FieldSymbol field ? field.Is(Modifiers.Private) : member is MethodSymbol method && method.Is(Modifiers.Private);

    /// <summary>
    /// The type parameters whose variance the class's positions must respect: its own, and those of the instances around it.
    /// </summary>
    public static IEnumerable<ClassVariable> ParametersSeenIn(TypeContext types, ClassSymbol symbol)
    {
        // A local class cannot be named outside, so the enclosing instance in its type is always the true one.
        for (ClassOutline? level = types.Classes.Outline(symbol); level is not null;)
        {
            foreach (ClassVariable parameter in level.TypeParameters)
                yield return parameter;
            level = level is { Nesting: Nesting.Member, HasEnclosingInstance: true, Enclosing: { } outer }
                ? types.Classes.Outline(outer)
                : null;
        }
    }

    /// <summary>The positions in a class that constrain <paramref name="parameter"/>, one of <see cref="ParametersSeenIn"/> it.</summary>
    public static IEnumerable<Position> Of(TypeContext types, ClassSymbol symbol, ClassVariable parameter)
    {
        // Once an object exists its class's bounds and constructors are forgotten. An inner class's act as methods of the enclosing object.
        bool isInner = parameter.Owner != symbol;
        ClassMembers members = types.Classes.AllMembers(symbol);
        IEnumerable<Position> all =
        [
            .. types.DirectSupertypes(types.Classes.ThisType(symbol))
                .Select(super => new Position(null, "a supertype", super, Variance.Covariant)),
            .. isInner ? OfRanges(types, null, types.Classes.Outline(symbol).TypeParameters) : [],
            .. members.Fields.Where(field => !field.IsStatic).Select(field => field.Is(Modifiers.Final)
                ? new Position(field, "the type", field.Type, Variance.Covariant)
                : new Position(field, "the assignable type", field.Type, Variance.Invariant)),
            .. members.Methods.Where(method => !method.IsStatic && (isInner || !method.IsConstructor))
                .SelectMany(method => OfMethod(types, method)),
        ];
        return all.Where(position => position.Type.Mentions([parameter]));
    }

    private static IEnumerable<Position> OfMethod(TypeContext types, MethodSymbol method) =>
    [
        .. OfRanges(types, method, method.Type.TypeParameters),
        .. method.Type.Parameters.Select(type => new Position(method, "a parameter", type, Variance.Contravariant)),
        new Position(method, "the result", method.Type.Return, Variance.Covariant),
        .. method.Type.Throws.Select(type => new Position(method, "a thrown type", type, Variance.Covariant)),
    ];

    // A subtype's method must accept every type argument that the supertype's does, so its ranges widen.
    private static IEnumerable<Position> OfRanges(TypeContext types, MethodSymbol? method, TypeVariable[] variables)
    {
        foreach (TypeVariable variable in variables)
        {
            Bounds bounds = types.Classes.Bounds(variable);
            yield return new Position(method, $"the upper bound of {variable}", bounds.Upper, Variance.Contravariant);
            if (bounds.Lower is { } lower)
                yield return new Position(method, $"the lower bound of {variable}", lower, Variance.Covariant);
        }
    }
}
