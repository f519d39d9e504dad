using System.Text.Encodings.Web;
using System.Text.Json;
using Tame.Frontend;

namespace Tame.Cli.Output;

/// <summary>Diagnostics for programs: one object on one line.</summary>
internal static class JsonReport
{
    /// <summary>Escapes control characters, and leaves the angle brackets of types readable.</summary>
    public static JsonWriterOptions Options => new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(Snapshot snapshot, Terminal terminal)
    {
        using (var json = new Utf8JsonWriter(terminal.Raw, Options))
        {
            json.WriteStartObject();
            json.WriteStartArray("diagnostics");
            foreach (Diagnostic diagnostic in snapshot.Diagnostics)
                Write(diagnostic, json);
            json.WriteEndArray();
            json.WriteStartObject("stats");
            json.WriteNumber("files", snapshot.Statistics.Files);
            json.WriteNumber("filesChecked", snapshot.Statistics.FilesChecked);
            json.WriteNumber("relationsComputed", snapshot.Statistics.RelationsComputed);
            json.WriteNumber("relationsReused", snapshot.Statistics.RelationsReused);
            json.WriteEndObject();
            json.WriteEndObject();
        }
        terminal.WriteLine();
    }

    private static void Write(Diagnostic diagnostic, Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("path", diagnostic.Path);
        json.WriteNumber("line", diagnostic.Line);
        json.WriteNumber("column", diagnostic.Column);
        json.WriteNumber("endLine", diagnostic.EndLine);
        json.WriteNumber("endColumn", diagnostic.EndColumn);
        json.WriteString("severity", diagnostic.Severity == Severity.Error ? "error" : "warning");
        json.WriteString("code", diagnostic.Code);
        json.WriteString("message", diagnostic.Message);
        json.WriteEndObject();
    }
}
