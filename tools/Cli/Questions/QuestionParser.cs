using System.Text.Json;
using Tame.Cli.Arguments;

namespace Tame.Cli.Questions;

/// <summary>Reads one request of <c>query</c>.</summary>
internal static class QuestionParser
{
    /// <summary>Sets <paramref name="id"/> as soon as it is known, so that the reply to a bad request has it too.</summary>
    /// <exception cref="UsageException">The line is not a request.</exception>
    public static Question Parse(string line, ref string? id)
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
        value.ValueKind == JsonValueKind.String && value.GetString() is { } text
            ? text
            : throw new UsageException($"expected a string in \"{name}\"");
}
