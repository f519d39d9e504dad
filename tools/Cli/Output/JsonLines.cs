using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Tame.Cli.Output;

/// <summary>JSON objects in memory, one to a line, so that workers can format what one thread prints.</summary>
internal sealed class JsonLines : IDisposable
{
    // A proof nests two levels for each goal, and the default allows only 500 goals.
    private const int DeepestProof = 1 << 16;

    // Escapes control characters, and leaves the angle brackets of types readable.
    private static readonly JsonWriterOptions Options =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = DeepestProof };

    private readonly Utf8JsonWriter json;

    public JsonLines() => json = new Utf8JsonWriter(Buffer, Options);

    public ArrayBufferWriter<byte> Buffer { get; } = new();

    /// <summary>One object with the properties that <paramref name="write"/> gives it.</summary>
    public static ReadOnlyMemory<byte> Line(Action<Utf8JsonWriter> write)
    {
        using var lines = new JsonLines();
        lines.Add(write);
        return lines.Buffer.WrittenMemory;
    }

    public void Add(Action<Utf8JsonWriter> write)
    {
        json.WriteStartObject();
        write(json);
        json.WriteEndObject();
        json.Flush();
        json.Reset();
        Buffer.Write("\n"u8);
    }

    public void Dispose() => json.Dispose();
}
