using Tame.Frontend.Relations;

namespace Tame.Frontend.Inference;

/// <summary>Infers the type arguments of a class from something other than a call.</summary>
internal static class Parameterizations
{
    /// <summary>JLS 18.5.3: the ground target type of an explicitly typed lambda, or null if there is none.</summary>
    public static ClassType? OfFunctionalInterface(BoundSet bounds, ClassType target, JavaType[] lambdaParameters)
    {
        TypeContext types = bounds.Types;
        InferenceVariable[] variables = bounds.Introduce(types.Classes.Outline(target.Class).TypeParameters);
        JavaType[]? formals = types.FunctionTypes.Of(types.Store.Parameterized(target.Class, [.. variables], target.Outer))?.Parameters;
        bool matches = formals?.Length == lambdaParameters.Length
            && formals.Zip(lambdaParameters).All(pair => types.IsSameType(pair.First, pair.Second));
        if (!bounds.Incorporate(matches))
            return null;
        JavaType[] arguments = [.. target.Arguments.Select((written, i) => variables[i].Instantiation ?? written)];
        return types.FunctionTypes.NonWildcardParameterization(types.Store.Parameterized(target.Class, arguments, target.Outer));
    }

    /// <summary>
    /// JLS 18.5.5: the type of a pattern for a generic record that is matched against <paramref name="matched"/>, or null.
    /// </summary>
    public static JavaType? OfRecordPattern(BoundSet bounds, ClassSymbol record, JavaType matched)
    {
        TypeContext types = bounds.Types;
        InferenceVariable[] variables = bounds.Introduce(types.Classes.Outline(record).TypeParameters);
        ClassType generic = types.Store.Parameterized(record, [.. variables]);
        bounds.Origin = new Origin(null, Origin.ExpectedType);
        bool matches = true;
        foreach (ClassType bound in types.ClassBounds(matched))
        {
            if (bound.IsParameterized && types.AsSuper(generic, bound.Class) is { IsParameterized: true } super)
                matches &= super.Arguments.Zip(types.Capture(bound).Arguments).All(pair => Match(types, pair.First, pair.Second));
        }
        if (!bounds.Incorporate(matches))
        {
            bounds.Conflict = null;
            return null;
        }
        JavaType[] arguments = [.. variables.Select(variable => variable.Instantiation ?? Undetermined(types, variable))];
        return Projection.Upward(types, types.Store.Parameterized(record, arguments));
    }

    // A wildcard stands for a type that is itself to be inferred, so it constrains only by its bounds. So does a type variable:
    // whether the pattern can match it is left to the test for a cast.
    private static bool Match(TypeContext types, JavaType formal, JavaType actual) => (formal, actual) switch
    {
        (InferenceVariable, _) or (_, not TypeVariable) => types.IsSameType(formal, actual),
        (_, CapturedVariable captured) => types.Subtyping.Contains(captured.Wildcard, formal),
        _ => true,
    };

    private static WildcardType Undetermined(TypeContext types, InferenceVariable variable)
    {
        JavaType[] uppers =
        [
            .. variable.Bounds
                .Where(bound => bound is { Kind: BoundKind.Upper, Type.IsProper: true, Origin.Index: not Origin.DeclaredBound })
                .Select(bound => bound.Type),
        ];
        return uppers.Length == 0 ? WildcardType.Unbounded : types.Store.Wildcard(types.Glb(uppers), null);
    }
}
