using Tame.Frontend.Dialects;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Reports;

/// <summary>Infers the variance of a corpus's generic classes, and finds the wildcards that declaring it would make redundant.</summary>
internal static class VarianceStudy
{
    public static VarianceReport Run(Corpus corpus)
    {
        var parts = corpus.Map((sites, unit) => (Sites: Relevant(sites), Uses: unit is null ? [] : ForeignUses.In(unit)));
        HashSet<object> usedElsewhere = [.. parts.SelectMany(part => part.Uses)];
        TypeContext types = corpus.NewContext(Dialect.Java.Rules);
        var inference = new VarianceInference(types, usedElsewhere.Contains);
        var sites = parts.SelectMany(part => part.Sites).ToLookup(site => site.Kind, site => (Type: (ClassType)site.Type, site.Place));
        InferredVariance[] parameters =
        [
            .. from site in sites[SiteKind.Class]
               from parameter in types.Classes.Outline(site.Type.Class).TypeParameters
               select Describe(inference, parameter, site.Place, corpus.IsFromSource(parameter.Owner)),
        ];
        RedundantWildcard[] redundant =
        [
            .. from site in sites[SiteKind.Wildcards]
               from index in Enumerable.Range(0, site.Type.Arguments.Length)
               let bound = Replacement(types, inference, site.Type, index)
               where bound is not null
               select new RedundantWildcard(site.Place, site.Type.ToString(), site.Type.Arguments[index].ToString(), bound.ToString()),
        ];
        int bounded = sites[SiteKind.Wildcards]
            .Sum(site => site.Type.Arguments.Count(argument => argument is WildcardType { IsUnbounded: false }));
        return new VarianceReport(parameters, redundant, bounded, corpus.Problems);
    }

    private static Site[] Relevant(List<Site> sites) =>
        [.. sites.Where(site => site.Kind is SiteKind.Class or SiteKind.Wildcards).OrderBy(site => (site.Place.Line, site.Place.Column))];

    private static InferredVariance Describe(VarianceInference inference, ClassVariable parameter, CodePlace place, bool isFromSource)
    {
        (Variance variance, IReadOnlyList<Obstacle> obstacles) = inference.Of(parameter);
        return new InferredVariance(
            place,
            parameter.Owner.BinaryName.Text,
            parameter.Name.Text,
            variance,
            Denying(Variance.Covariant),
            Denying(Variance.Contravariant),
            isFromSource ? null : inference.Exempted(parameter)?.MemberName);

        string? Denying(Variance denied) => obstacles.Where(obstacle => obstacle.Denies == denied)
            .Select(found => (Text: $"{found.Position.Type}, {found.Position}", found.Class))
            .Select(found => found.Class == parameter.Owner ? found.Text : $"{found.Text} in {found.Class.RawType}")
            .FirstOrDefault();
    }

    /// <summary>The bound that means the same as the wildcard, given the inferred variance; null if there is none.</summary>
    private static JavaType? Replacement(TypeContext types, VarianceInference inference, ClassType type, int index)
    {
        if (type.Arguments[index] is not WildcardType { IsUnbounded: false } wildcard
            || types.Classes.Outline(type.Class).TypeParameters.ElementAtOrDefault(index) is not { } parameter
            || Occurrences.IsEntangled(types, type.Class, index))
            return null;
        Variance variance = inference.Of(parameter).Variance;
        JavaType? bound = Variance.Covariant.IsAtMost(variance) && wildcard.Upper is { } upper ? upper
            : Variance.Contravariant.IsAtMost(variance) ? wildcard.Lower
            : null;
        return bound is not null && types.IsSubtype(bound, types.DeclaredBounds(type, index).Upper) ? bound : null;
    }
}
