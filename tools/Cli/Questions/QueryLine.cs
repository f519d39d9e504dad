using System.Text.Json;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Questions;

/// <summary>One line of the output of <c>query</c>, and the exit code that it calls for. An answer of no is a success.</summary>
internal readonly record struct QueryLine(ReadOnlyMemory<byte> Json, int Exit)
{
    /// <summary>Answers one line with one line, whatever it holds.</summary>
    public static QueryLine Answer(string line, TypeSystem system)
    {
        string? id = null;
        try
        {
            Reply reply = QuestionParser.Parse(line, ref id).Ask(system);
            return new(Format(id, reply.WriteJson), ExitCode.Success);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            var failure = Failure.Of(exception);
            return new(Format(id, json => json.WriteString("error", failure.Message)), failure.Exit);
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
}
