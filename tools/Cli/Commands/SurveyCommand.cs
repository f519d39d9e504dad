using System.Text.Json;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Commands;

internal sealed class SurveyCommand(Terminal terminal) : ReportCommand<WildcardSurvey>(
    "survey",
    "Counts wildcards by kind, and lists what the dialect tamed would refuse.\nExample: tame survey lib/guava.jar",
    terminal)
{
    protected override Task<WildcardSurvey> RunAsync(Snapshot snapshot, ReportScope scope, CancellationToken cancellation) =>
        WildcardSurvey.RunAsync(snapshot, scope, cancellation);

    protected override IEnumerable<Diagnostic> ProblemsOf(WildcardSurvey report) => report.Problems;

    protected override void WriteText(WildcardSurvey report)
    {
        foreach (IGrouping<string, SurveyCount> group in report.Counts.GroupBy(count => count.Group))
        {
            Terminal.WriteLine($"{Spaced(group.Key),-38}{group.Sum(count => count.Count),8}", Style.Bold);
            foreach (SurveyCount count in group)
                Terminal.WriteLine($"  {Spaced(count.Kind),-36}{count.Count,8}");
        }
        WriteText("violations", report.Violations);
        WriteText("implicitly infinite types", report.InfiniteTypes);
    }

    protected override void WriteJson(WildcardSurvey report, Utf8JsonWriter json)
    {
        foreach (IGrouping<string, SurveyCount> group in report.Counts.GroupBy(count => count.Group))
        {
            json.WriteStartObject(group.Key);
            json.WriteNumber("total", group.Sum(count => count.Count));
            foreach (SurveyCount count in group)
                json.WriteNumber(count.Kind, count.Count);
            json.WriteEndObject();
        }
        json.Objects("violations", report.Violations, Write);
        json.Objects("infiniteTypes", report.InfiniteTypes, Write);

        void Write(SurveyFinding finding)
        {
            WritePlace(json, finding.Place);
            json.WriteString("code", finding.Code);
            json.WriteString("message", finding.Message);
        }
    }

    private static string Spaced(string camelCase) =>
        string.Concat(camelCase.Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}"));

    private void WriteText(string title, IReadOnlyList<SurveyFinding> findings)
    {
        Terminal.WriteLine($"{title,-38}{findings.Count,8}", Style.Bold);
        foreach (SurveyFinding finding in findings)
            Terminal.WriteLine($"  {finding.Place}: {finding.Message} [{finding.Code}]");
    }
}
