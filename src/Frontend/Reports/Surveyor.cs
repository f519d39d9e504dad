using Tame.Frontend.Diagnostics;
using Tame.Frontend.Dialects;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Reports;

/// <summary>The study of Tate's section 9, over the sites of one file or class.</summary>
internal sealed class Surveyor(TypeContext types)
{
    // Figures 17 and 18 sort a type by the strongest kind of argument in it.
    private static readonly string[] ArgumentKinds =
        ["noTypeArguments", "noWildcards", "unboundedWildcards", "extendsWildcards", "superWildcards"];

    private static readonly (string Group, string[] Kinds)[] Figures =
    [
        ("classes", ["plain", "generic"]),
        ("supertypes", ArgumentKinds),
        ("bounds", ArgumentKinds),
        ("typeParameters", ["noBound", "oneBound", "intersection"]),
        ("wildcards", ["unconstrained", "implicitUpper", "explicitUpper", "explicitBelowImplicit", "explicitEqualToImplicit",
            "explicitBesideImplicit", "explicitLower", "explicitLowerAndImplicitUpper"]),
    ];

    private readonly Dictionary<(string Group, string Kind), int> counts = [];
    private readonly List<SurveyFinding> violations = [];
    private readonly List<SurveyFinding> infinite = [];

    public static WildcardSurvey Run(Corpus corpus)
    {
        Surveyor[] parts = corpus.Map((sites, _) =>
        {
            var part = new Surveyor(corpus.NewContext(Dialect.Tamed.Rules));
            foreach (Site site in sites.OrderBy(site => (site.Place.Line, site.Place.Column)))
                part.Visit(site);
            return part;
        });
        return new WildcardSurvey(
            [
                .. from figure in Figures
                   from kind in figure.Kinds
                   select new SurveyCount(figure.Group, kind, parts.Sum(part => part.counts.GetValueOrDefault((figure.Group, kind)))),
            ],
            [.. parts.SelectMany(part => part.violations)],
            [.. parts.SelectMany(part => part.infinite)],
            corpus.Problems);
    }

    private void Visit(Site site)
    {
        switch (site.Kind, site.Type)
        {
            case (SiteKind.Class, ClassType declared):
                Count("classes", types.Classes.Outline(declared.Class).TypeParameters.Length == 0 ? "plain" : "generic");
                break;
            case (SiteKind.Supertype, ClassType supertype):
                Count("supertypes", ArgumentKindOf(supertype));
                Note(site, Restrictions.OfSupertype(types, supertype));
                break;
            case (SiteKind.TypeParameter, TypeVariable variable):
                VisitParameter(site, variable);
                break;
            case (SiteKind.Intersection, IntersectionType intersection):
                Note(site, Restrictions.OfIntersection(types, intersection.Parts));
                break;
            case (SiteKind.Wildcards, ClassType generic):
                VisitWildcards(site, generic);
                break;
        }
    }

    private void VisitParameter(Site site, TypeVariable variable)
    {
        JavaType upper = types.Classes.Bounds(variable).Upper;
        JavaType[] bounds = upper == ClassType.Object ? [] : Quantifiers.PartsOf(upper);
        Count("typeParameters", bounds.Length switch { 0 => "noBound", 1 => "oneBound", _ => "intersection" });
        foreach (JavaType bound in bounds)
        {
            Count("bounds", ArgumentKindOf(bound));
            Note(site, Restrictions.OfUpperBound(types, bound));
        }
        if (variable is ClassVariable parameter && WildcardDependencies.EndlessChain(types, parameter) is { } chain)
        {
            string links = string.Join(" -> ", chain.Select(link => $"{link.Owner.RawType}.{link}"));
            string message = $"a wildcard for {parameter} extends {upper} has bounds without end: {links}";
            infinite.Add(new SurveyFinding(site.Place, "implicitly-infinite", message));
        }
    }

    private void VisitWildcards(Site site, ClassType type)
    {
        ClassType opened = types.Capture(type);
        if (Validity.FirstInvalidArgument(types, type) is >= 0 and int invalid && !type.Mentions(TypeTraits.None, types, IsIncomplete))
        {
            string message = $"{type} is not valid once opened: {type.Arguments[invalid]} is outside its bounds";
            Note(site, new Violation(DeclarationCodes.TypeArgumentOutOfBounds, message));
        }
        foreach ((int index, JavaType argument) in type.Arguments.Index())
        {
            if (argument is not WildcardType wildcard)
                continue;
            var implied = ImplicitBounds.Of(types, opened, index);
            Count("wildcards", KindOf(wildcard, implied.Uppers));
            if (Restrictions.OfWildcard(types, wildcard, implied) is { } found)
                Note(site, found with { Message = $"in {type}, {found.Message}" });
        }
    }

    private static bool IsIncomplete(JavaType part, TypeContext types) => part is ClassType && types.IsIncomplete(part);

    /// <summary>Figure 20.</summary>
    private string KindOf(WildcardType wildcard, JavaType[] implied) => (wildcard, implied) switch
    {
        ({ Lower: not null }, _) => implied.Length == 0 ? "explicitLower" : "explicitLowerAndImplicitUpper",
        ({ Upper: { } upper }, [_, ..]) => !types.IsSubtype(upper, types.Store.Intersection(implied)) ? "explicitBesideImplicit"
            : types.IsSubtype(types.Store.Intersection(implied), upper) ? "explicitEqualToImplicit"
            : "explicitBelowImplicit",
        ({ Upper: not null }, _) => "explicitUpper",
        _ => implied.Length == 0 ? "unconstrained" : "implicitUpper",
    };

    private static string ArgumentKindOf(JavaType type) => ArgumentKinds[
        Has(type, wildcard => wildcard.Lower is not null) ? 4
        : Has(type, wildcard => wildcard.Upper is not null) ? 3
        : type.Has(TypeTraits.Wildcard) ? 2
        : type is ClassType { IsParameterized: true } ? 1
        : 0];

    private static bool Has(JavaType type, Predicate<WildcardType> test) =>
        type.Mentions(TypeTraits.Wildcard, test, static (part, test) => part is WildcardType wildcard && test(wildcard));

    private void Count(string group, string kind) => counts[(group, kind)] = counts.GetValueOrDefault((group, kind)) + 1;

    private void Note(Site site, Violation? violation)
    {
        if (violation is not null)
            violations.Add(new SurveyFinding(site.Place, violation.Code.Id, violation.Message));
    }
}
