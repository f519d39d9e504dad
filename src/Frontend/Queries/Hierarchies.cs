using Tame.Frontend.Checking;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Queries;

/// <summary>Lists the types above and below a type, as types that a program could write.</summary>
internal static class Hierarchies
{
    /// <summary>The direct supertypes (JLS 4.10.1 to 4.10.3).</summary>
    public static JavaType[] Above(this TypeContext types, JavaType type) => type switch
    {
        ClassType { HasWildcardArguments: true } generic => types.Projected(generic, types.AboveClass(types.Capture(generic))),
        ClassType classType => types.AboveClass(classType),
        PrimitiveType { Primitive: PrimitiveKind.Short } => [PrimitiveType.Int],
        PrimitiveType primitive => primitive.Primitive < PrimitiveKind.Double ? [PrimitiveType.Of(primitive.Primitive + 1)] : [],
        ArrayType array when array.Element.IsPrimitive || array.Element == ClassType.Object => types.ClassBounds(array),
        ArrayType array => Array.ConvertAll(types.Above(array.Element), types.Store.Array),
        TypeVariable variable => types.Classes.Bounds(variable).Upper is var bound && bound is IntersectionType all ? all.Parts : [bound],
        IntersectionType intersection => intersection.Parts,
        UnionType union => [types.Rules.CommonSupertype(types, union.Parts)],
        QuantifiedType when types.Capture(type) is not QuantifiedType and var opened => types.Projected(type, [opened]),
        ErrorType => [],
        _ => [ClassType.Object],
    };

    /// <summary>Breadth first, but with <c>Object</c> last.</summary>
    public static IEnumerable<JavaType> AllAbove(this TypeContext types, JavaType type)
    {
        List<JavaType> found = [type];
        var seen = new HashSet<JavaType>(found, TypeEquality.Instance);
        for (int i = 0; i < found.Count; i++)
            found.AddRange(types.Above(found[i]).Where(seen.Add));
        return found.Skip(1).Select(AsInherited).Distinct(TypeEquality.Instance).OrderBy(super => super == ClassType.Object);

        // JLS 4.8, as javac reads it: all that lies above a raw type is raw, even past a class that is not generic.
        JavaType AsInherited(JavaType super) =>
            super is ClassType above && types.AsSuper(type, above.Class) is { IsParameterized: false } raw ? raw : super;
    }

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

    /// <summary>An interface has <c>Object</c> directly above it only if it extends nothing.</summary>
    private static JavaType[] AboveClass(this TypeContext types, ClassType type) =>
        types.DirectSupertypes(type) is var direct && direct.Length > 1 && types.IsInterface(type) ? [.. direct[1..]] : [.. direct];

    /// <summary>Removes the variables that the capture of <paramref name="source"/> made, and keeps those that it had already.</summary>
    private static JavaType[] Projected(this TypeContext types, JavaType source, JavaType[] supers) =>
        Array.ConvertAll(
            supers, types.Rules.Projection(types, variable => variable.Has(TypeTraits.Captured) && !source.Mentions([variable])).Upward);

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
