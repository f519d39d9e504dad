using System.Text.Json;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Commands;

internal sealed class VarianceCommand(Terminal terminal) : ReportCommand<VarianceReport>(
    "variance",
    "Infers the variance that each generic class could declare, and lists the wildcards it would save.\nExample: tame variance src",
    terminal)
{
    private static readonly ParameterVariance[] Variances =
        [ParameterVariance.Covariant, ParameterVariance.Contravariant, ParameterVariance.Bivariant, ParameterVariance.Invariant];

    protected override Task<VarianceReport> RunAsync(Snapshot snapshot, ReportScope scope, CancellationToken cancellation) =>
        VarianceReport.RunAsync(snapshot, scope, cancellation);

    protected override IEnumerable<Diagnostic> ProblemsOf(VarianceReport report) => report.Problems;

    protected override void WriteText(VarianceReport report)
    {
        foreach (InferredVariance found in report.Parameters)
        {
            Terminal.Write(found.Place.Line == 0 ? "" : $"{found.Place}: ").Write($"{found.ClassName} is ");
            Terminal.Write(found.Variance.Word(), Style.Bold).WriteLine($" in {found.Parameter}");
            WriteDetail("not covariant", found.NotCovariant);
            WriteDetail("not contravariant", found.NotContravariant);
            WriteDetail("if used only through this", found.Assumes);
        }
        foreach (RedundantWildcard found in report.RedundantWildcards)
            Terminal.WriteLine($"{found.Place}: in {found.Type}, {found.Wildcard} could be {found.Replacement}");
        IEnumerable<string> counts = Variances.Select(variance => $"{Count(report, variance)} {variance.Word()}");
        Terminal.WriteLine($"type parameters: {string.Join(", ", counts)}", Style.Bold);
        Terminal.WriteLine($"bounded wildcards: {report.RedundantWildcards.Count} of {report.BoundedWildcardCount} redundant", Style.Bold);
    }

    protected override void WriteJson(VarianceReport report, Utf8JsonWriter json)
    {
        json.Objects("parameters", report.Parameters, found =>
        {
            WritePlace(json, found.Place);
            json.WriteString("class", found.ClassName);
            json.WriteString("parameter", found.Parameter);
            json.WriteString("variance", found.Variance.Word());
            json.WriteString("notCovariant", found.NotCovariant);
            json.WriteString("notContravariant", found.NotContravariant);
            json.WriteString("assumes", found.Assumes);
        });
        json.Objects("redundantWildcards", report.RedundantWildcards, found =>
        {
            WritePlace(json, found.Place);
            json.WriteString("type", found.Type);
            json.WriteString("wildcard", found.Wildcard);
            json.WriteString("replacement", found.Replacement);
        });
        json.WriteStartObject("stats");
        foreach (ParameterVariance variance in Variances)
            json.WriteNumber(variance.Word(), Count(report, variance));
        json.WriteNumber("boundedWildcards", report.BoundedWildcardCount);
        json.WriteNumber("redundantWildcards", report.RedundantWildcards.Count);
        json.WriteEndObject();
    }

    private static int Count(VarianceReport report, ParameterVariance variance) =>
        report.Parameters.Count(found => found.Variance == variance);

    private void WriteDetail(string label, string? detail)
    {
        if (detail is not null)
            Terminal.WriteLine($"  {label}: {detail}");
    }
}
