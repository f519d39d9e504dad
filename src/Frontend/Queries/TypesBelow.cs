using Tame.Frontend.Checking;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Queries;

/// <summary>Finds the type arguments with which a class lies below a given type.</summary>
internal static class TypesBelow
{
    /// <summary>
    /// The type of a class that lies below <paramref name="super"/>, with a wildcard wherever the argument is free; or null.
    /// </summary>
    public static ClassType? InstanceBelow(this TypeContext types, ClassSymbol symbol, ClassType super, WellFormedness rules)
    {
        if (symbol == super.Class || types.Classes.Outline(symbol).IsMissing || !types.Classes.IsSubclass(symbol, super.Class))
            return null;
        if (!super.IsParameterized)
            return symbol.RawType;
        ClassType declared = types.Classes.ThisType(symbol);
        var solved = new Dictionary<JavaType, JavaType>();
        types.Match(declared, super, solved, isExact: true);
        ClassType instance = Fill(declared);
        return types.Decide(instance, super) == Answer.Yes && rules.FirstInvalidArgument(types, instance) < 0 ? instance : null;

        ClassType Fill(ClassType level) => types.Store.Parameterized(
            level.Class,
            Array.ConvertAll(level.Arguments, variable => solved.GetValueOrDefault(variable, WildcardType.Unbounded)),
            level.Outer is { } outer ? Fill(outer) : null);
    }

    /// <summary>
    /// Guesses the variables of <paramref name="pattern"/> from the same places of <paramref name="wanted"/>. The caller verifies.
    /// </summary>
    /// <param name="types">The context.</param>
    /// <param name="pattern">A part of a class's declared supertype.</param>
    /// <param name="wanted">The same part of the type that was asked about.</param>
    /// <param name="solved">The guesses. A type replaces a wildcard.</param>
    /// <param name="isExact">Whether a wildcard here bounds the variable itself.</param>
    private static void Match(
        this TypeContext types, JavaType? pattern, JavaType? wanted, Dictionary<JavaType, JavaType> solved, bool isExact)
    {
        switch (pattern, wanted)
        {
            case (ClassVariable, { IsPrimitive: false }) when isExact || wanted is not WildcardType:
                if (solved.GetValueOrDefault(pattern) is null or WildcardType { IsUnbounded: true }
                    || (solved[pattern] is WildcardType && wanted is not WildcardType))
                    solved[pattern] = wanted;
                break;
            case (WildcardType own, WildcardType other):
                types.Match(own.Upper, other.Upper, solved, isExact: false);
                types.Match(own.Lower, other.Lower, solved, isExact: false);
                break;
            case (not null, WildcardType wildcard):
                types.Match(pattern, wildcard.Upper ?? wildcard.Lower, solved, isExact && wildcard.Upper is not null);
                break;
            case (ArrayType own, ArrayType other):
                types.Match(own.Element, other.Element, solved, isExact);
                break;
            case (ClassType own, ClassType other):
                (own, other) = types.AsSuper(own, other.Class) is { } raised
                    ? (raised, other)
                    : (own, types.AsSuper(other, own.Class) ?? own.Class.RawType);
                foreach ((JavaType first, JavaType second) in own.Arguments.Zip(other.Arguments))
                    types.Match(first, second, solved, isExact);
                types.Match(own.Outer, other.Outer, solved, isExact);
                break;
        }
    }
}
