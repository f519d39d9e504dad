using System.Text.Json;
using Tame.Frontend;

namespace Tame.Cli.Output;

/// <summary>Diagnostics for programs: one object on one line.</summary>
internal static class JsonReport
{
    public static void Write(Snapshot snapshot, Terminal terminal) => terminal.WriteJson(json =>
    {
        json.Objects("diagnostics", snapshot.Diagnostics, diagnostic => Write(diagnostic, json));
        json.Object("stats", () =>
        {
            CheckStatistics statistics = snapshot.Statistics;
            json.WriteNumber("files", statistics.Files);
            json.WriteNumber("filesChecked", statistics.FilesChecked);
            json.WriteNumber("relationsComputed", statistics.RelationsComputed);
            json.WriteNumber("relationsReused", statistics.RelationsReused);
        });
    });

    private static void Write(Diagnostic diagnostic, Utf8JsonWriter json)
    {
        json.WriteString("path", diagnostic.Path);
        json.WriteNumber("line", diagnostic.Line);
        json.WriteNumber("column", diagnostic.Column);
        json.WriteNumber("endLine", diagnostic.EndLine);
        json.WriteNumber("endColumn", diagnostic.EndColumn);
        json.WriteString("severity", diagnostic.Severity.Word());
        json.WriteString("code", diagnostic.Code);
        json.WriteString("message", diagnostic.Message);
    }
}
