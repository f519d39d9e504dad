using System.CommandLine;
using System.Text;
using Tame.Cli.Arguments;
using Tame.Cli.Output;
using Tame.Cli.Questions;
using Tame.Frontend;

namespace Tame.Cli.Commands;

internal static class QueryCommand
{
    private const int BufferSize = 1 << 16;

    public static Command Create(Terminal terminal)
    {
        const string Description = """
            Answers questions given as JSON lines on standard input, in parallel and in order.
            Example: echo '{"op": "subtype", "sub": "String", "super": "Comparable<?>"}' | tame query
            """;
        var command = new Command("query", Description);
        var inputs = new InputArguments(command, QuestionCommands.WithNoPath);
        command.SetAction(async (parsed, cancellation) =>
        {
            using Workspace workspace = inputs.OpenForQuestions(parsed, inputs.Paths(parsed));
            TypeSystem system = (await InputArguments.LoadAsync(workspace, terminal, cancellation)).Types;
            var output = new BufferedStream(terminal.Raw, BufferSize);
            await using var replies =
                system.MapAsync(ReadLines(), line => QueryLine.Answer(line, system), cancellation).GetAsyncEnumerator(cancellation);
            bool hasBadLine = false;
            while (true)
            {
                ValueTask<bool> next = replies.MoveNextAsync();
                // A client may be waiting for this answer before it asks again.
                if (!next.IsCompleted)
                    output.Flush();
                if (!await next)
                    break;
                output.Write(replies.Current.Line.Span);
                hasBadLine |= replies.Current.IsError;
            }
            output.Flush();
            return hasBadLine ? ExitCode.Misuse : ExitCode.Success;
        });
        return command;
    }

    private static async IAsyncEnumerable<string> ReadLines()
    {
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8, bufferSize: BufferSize);
        while (await input.ReadLineAsync() is { } line)
            yield return line;
    }
}
