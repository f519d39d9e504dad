using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>Moves between a quantified type, whose variables are indices, and its body with named variables.</summary>
internal static class Quantifiers
{
    /// <summary>The body for fresh variables with the written bounds.</summary>
    public static (LocalTypeVariable[] Variables, JavaType Body) Skolemize(TypeContext types, QuantifiedType type)
    {
        var variables = new LocalTypeVariable[type.Variables.Length];
        for (int i = 0; i < variables.Length; i++)
            variables[i] = new LocalTypeVariable(types.Store.Names.Intern($"X{i + 1}"), i);
        return (variables, Bind(types, type, variables));
    }

    /// <summary>Gives <paramref name="variables"/> the written bounds, and returns the body in terms of them.</summary>
    public static JavaType Bind(TypeContext types, QuantifiedType type, LocalTypeVariable[] variables)
    {
        var opening = new Opening(variables);
        for (int i = 0; i < variables.Length; i++)
            variables[i].Bounds = types.Store.Rewrite(type.Variables[i], opening);
        return types.Store.Rewrite(type.Body, opening);
    }

    /// <summary>The inverse of <see cref="Bind"/>. With no variables it is the body.</summary>
    public static JavaType Close(TypeContext types, Quantifier quantifier, JavaType[] variables, IEnumerable<Bounds> bounds, JavaType body)
    {
        if (variables.Length == 0)
            return body;
        var closing = new Closing(types.Store, variables);
        Bounds[] closed = [.. bounds.Select(range => types.Store.Rewrite(range, closing))];
        return types.Store.Quantified(quantifier, closed, types.Store.Rewrite(body, closing));
    }

    /// <summary>
    /// A universal's body where nothing says which instance is wanted: each variable is its bound, unless that is recursive.
    /// </summary>
    public static JavaType AnyInstance(TypeContext types, QuantifiedType type)
    {
        (LocalTypeVariable[] variables, JavaType body) = Skolemize(types, type);
        return Array.Exists(type.Variables, bounds => Escapes(bounds.Upper) || Escapes(bounds.Lower))
            ? body
            : types.Substitute(body, variables, Array.ConvertAll(type.Variables, bounds => bounds.Upper));
    }

    /// <summary>The wildcard that says as much of a variable as one can.</summary>
    public static WildcardType AsWildcard(TypeContext types, Bounds bounds) => types.Store.Wildcard(
        bounds.Upper == ClassType.Object || Escapes(bounds.Upper) ? null : bounds.Upper,
        Escapes(bounds.Lower) ? null : bounds.Lower);

    /// <summary>A supertype of <paramref name="type"/> without the variables that came with <paramref name="opened"/>.</summary>
    public static JavaType Forget(TypeContext types, JavaType opened, JavaType type) =>
        new Projection(types, variable => variable is CapturedVariable captured && captured.Owner == opened).Upward(type);

    public static JavaType[] PartsOf(JavaType type) => type is IntersectionType intersection ? intersection.Parts : [type];

    /// <summary>Whether the type mentions a variable of a quantifier that lies outside it.</summary>
    public static bool Escapes(JavaType? type, int quantifiers = 0) => type is not null && type.Has(TypeTraits.Index) && type switch
    {
        BoundVariable bound => bound.Depth >= quantifiers,
        QuantifiedType nested => Escapes(nested.Body, quantifiers + 1)
            || Array.Exists(nested.Variables, bounds => Escapes(bounds.Upper, quantifiers + 1) || Escapes(bounds.Lower, quantifiers + 1)),
        ClassType generic => Escapes(generic.Outer, quantifiers)
            || Array.Exists(generic.Arguments, argument => Escapes(argument, quantifiers)),
        WildcardType wildcard => Escapes(wildcard.Upper, quantifiers) || Escapes(wildcard.Lower, quantifiers),
        ArrayType array => Escapes(array.Element, quantifiers),
        CompoundType compound => Array.Exists(compound.Parts, part => Escapes(part, quantifiers)),
        _ => false,
    };
}
