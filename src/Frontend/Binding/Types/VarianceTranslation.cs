using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>
/// Reads declared variance as use-site variance (Tate 10.1): given <c>Source&lt;+T&gt;</c>, <c>Source&lt;A&gt;</c> is
/// <c>Source&lt;? extends A&gt;</c>.
/// </summary>
internal static class VarianceTranslation
{
    public static JavaType[] AsWildcards(TypeStore store, Variance[] variances, JavaType[] arguments) =>
    [
        .. arguments.Zip(variances, (argument, variance) => (argument, variance) switch
        {
            (WildcardType or ErrorType, _) => argument,
            (_, Variance.Covariant) => store.Wildcard(argument, null),
            (_, Variance.Contravariant) => store.Wildcard(null, argument),
            _ => argument,
        }),
    ];

    /// <summary>
    /// An existential's variable already stands for an unknown, so as an argument of the body it needs no wildcard around it.
    /// </summary>
    public static JavaType WithExactVariables(ClassLookup classes, TypeSyntax syntax, JavaType body, JavaType[] variables)
    {
        if (syntax is IntersectionTypeSyntax written && body is IntersectionType all && written.Parts.Length == all.Parts.Length)
            return classes.Store.Intersection(
                [.. written.Parts.Zip(all.Parts, (part, type) => WithExactVariables(classes, part, type, variables))]);
        if (syntax is not NamedTypeSyntax { ReadsVarianceAsWildcards: true, Arguments: { } arguments } || body is not ClassType generic)
            return body;
        return classes.Store.Parameterized(generic.Class, [.. generic.Arguments.Zip(arguments, Exact)], generic.Outer);

        JavaType Exact(JavaType argument, TypeSyntax spelled) =>
            spelled is not WildcardSyntax && argument is WildcardType wildcard && (wildcard.Upper ?? wildcard.Lower) is { } bound
                && variables.Contains(bound)
                ? bound
                : argument;
    }
}
