using System.Text.Json;
using Tame.Frontend;

namespace Tame.Cli.Output;

/// <summary>Diagnostics for code scanning, as one run of SARIF 2.1.0.</summary>
internal static class SarifReport
{
    private const string Schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    public static void Write(Snapshot snapshot, Terminal terminal) => terminal.WriteJson(json =>
    {
        HashSet<string> reported = [.. snapshot.Diagnostics.Select(diagnostic => diagnostic.Code)];
        List<DiagnosticDescriptor> rules = [.. DiagnosticDescriptor.All.Where(rule => reported.Contains(rule.Code))];
        json.WriteString("$schema", Schema);
        json.WriteString("version", "2.1.0");
        json.Objects("runs", [snapshot], _ =>
        {
            json.Object("tool", () => json.Object("driver", () =>
            {
                json.WriteString("name", "Tame");
                json.WriteString("semanticVersion", typeof(Workspace).Assembly.GetName().Version?.ToString(3));
                json.Objects("rules", rules, rule => WriteRule(rule, json));
            }));
            bool hasCheckedAll = snapshot.Outcome <= CheckOutcome.Errors;
            json.Objects("invocations", [snapshot], _ => json.WriteBoolean("executionSuccessful", hasCheckedAll));
            json.WriteString("columnKind", "utf16CodeUnits");
            json.Objects("results", snapshot.Diagnostics, result => WriteResult(result, rules, json));
        });
    });

    private static void WriteRule(DiagnosticDescriptor rule, Utf8JsonWriter json)
    {
        json.WriteString("id", rule.Code);
        json.Text("shortDescription", rule.Code.Replace('-', ' '));
        json.Text("fullDescription", rule.Explanation);
        json.Text("help", $"{rule.Explanation}\n\nExample:\n{rule.Example}");
        json.Object("defaultConfiguration", () => json.WriteString("level", rule.Severity.Word()));
    }

    private static void WriteResult(Diagnostic diagnostic, List<DiagnosticDescriptor> rules, Utf8JsonWriter json)
    {
        json.WriteString("ruleId", diagnostic.Code);
        json.WriteNumber("ruleIndex", rules.FindIndex(rule => rule.Code == diagnostic.Code));
        json.WriteString("level", diagnostic.Severity.Word());
        json.Text("message", diagnostic.Message);
        json.Objects("locations", [diagnostic], _ => json.Object("physicalLocation", () =>
        {
            json.Object("artifactLocation", () =>
            {
                json.WriteString("uri", string.Join('/', diagnostic.Path.Split('/').Select(Uri.EscapeDataString)));
                json.WriteString("uriBaseId", "%SRCROOT%");
            });
            json.Object("region", () =>
            {
                json.WriteNumber("startLine", diagnostic.Line);
                json.WriteNumber("startColumn", diagnostic.Column);
                json.WriteNumber("endLine", diagnostic.EndLine);
                json.WriteNumber("endColumn", diagnostic.EndColumn);
            });
        }));
    }

    /// <summary>In a message string, a lone brace would start a placeholder (SARIF 3.11.5).</summary>
    private static void Text(this Utf8JsonWriter json, string name, string text) =>
        json.Object(name, () => json.WriteString("text", text.Replace("{", "{{").Replace("}", "}}")));
}
