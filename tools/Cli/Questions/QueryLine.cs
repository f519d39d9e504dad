using System.Text.Json;
using Tame.Cli.Arguments;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Questions;

/// <summary>Answers one line of <c>query</c> with one line, whatever it holds.</summary>
internal static class QueryLine
{
    /// <summary>The line to print, and whether it reports an error.</summary>
    public static (ReadOnlyMemory<byte> Line, bool IsError) Answer(string line, TypeSystem system)
    {
        string? id = null;
        try
        {
            Reply reply = Parse(line, ref id).Ask(system);
            return (Format(id, reply.WriteJson), false);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            string message = exception is UsageException or InvalidTypeException or WorkspaceException
                ? exception.Message
                : $"a fault in Tame: {exception.GetType().Name}: {exception.Message}";
            return (Format(id, json => json.WriteString("error", message)), true);
        }
    }

    private static ReadOnlyMemory<byte> Format(string? id, Action<Utf8JsonWriter> write) => JsonLines.Line(json =>
    {
        if (id is not null)
        {
            json.WritePropertyName("id");
            json.WriteRawValue(id);
        }
        write(json);
    });

    private static Question Parse(string line, ref string? id)
    {
        try
        {
            using var document = JsonDocument.Parse(line);
            JsonElement request = document.RootElement;
            if (request.ValueKind != JsonValueKind.Object)
                throw new UsageException("expected a JSON object");
            id = request.TryGetProperty("id", out JsonElement given) ? given.GetRawText() : null;
            return Read(request);
        }
        catch (JsonException malformed)
        {
            throw new UsageException($"not valid JSON, at byte {malformed.BytePositionInLine + 1}");
        }
        catch (InvalidOperationException)
        {
            throw new UsageException("a string holds half of a surrogate pair");
        }
    }

    private static Question Read(JsonElement request)
    {
        string operation = Text(request, "op");
        string[] operands = operation switch
        {
            "subtype" => ["sub", "super", "explain"],
            "join" => ["types"],
            _ when Question.Operations.Contains(operation) => ["type"],
            _ => throw new UsageException($"\"op\" takes {string.Join(", ", Question.Operations)}, not '{operation}'"),
        };
        foreach (JsonProperty property in request.EnumerateObject())
        {
            if (!operands.Concat(["id", "op", "where"]).Any(property.NameEquals))
                throw new UsageException($"{operation} takes only {string.Join(", ", operands)}, where and id");
        }
        string[] types = operation switch
        {
            "subtype" => [Text(request, "sub"), Text(request, "super")],
            "join" => request.TryGetProperty("types", out var all) && all.ValueKind == JsonValueKind.Array && all.GetArrayLength() > 0
                ? [.. all.EnumerateArray().Select(type => TextOf(type, "types"))]
                : throw new UsageException("\"types\" must be an array of one or more strings"),
            _ => [Text(request, "type")],
        };
        bool explains = request.TryGetProperty("explain", out JsonElement explain) && explain.ValueKind != JsonValueKind.False;
        if (explains && explain.ValueKind != JsonValueKind.True)
            throw new UsageException("\"explain\" must be true or false");
        return new(operation, types, request.TryGetProperty("where", out JsonElement where) ? TextOf(where, "where") : "", explains);
    }

    private static string Text(JsonElement request, string name) =>
        request.TryGetProperty(name, out JsonElement value) ? TextOf(value, name) : throw new UsageException($"\"{name}\" is missing");

    private static string TextOf(JsonElement value, string name) =>
        (value.ValueKind == JsonValueKind.String ? value.GetString() : null)
            ?? throw new UsageException($"expected a string in \"{name}\"");
}
