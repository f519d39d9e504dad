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

    private const string Description = """
        Answers questions given as JSON lines on standard input, in parallel and in order.
        Example: echo '{"op": "subtype", "sub": "String", "super": "Comparable<?>"}' | tame query
        """;

    public static Command Create(Terminal terminal)
    {
        var command = new Command("query", Description);
        var inputs = new InputArguments(command, QuestionCommands.WithNoPath);
        command.SetAction(async (parsed, cancellation) =>
        {
            using Workspace workspace = inputs.OpenForQuestions(parsed, inputs.Paths(parsed));
            TypeSystem system = (await InputArguments.LoadAsync(workspace, terminal, cancellation)).Types;
            var output = new BufferedStream(terminal.Raw, BufferSize);
            IAsyncEnumerable<QueryLine> answered = system.MapAsync(ReadLines(), line => QueryLine.Answer(line, system), cancellation);
            await using IAsyncEnumerator<QueryLine> replies = answered.GetAsyncEnumerator(cancellation);
            int exit = ExitCode.Success;
            while (true)
            {
                ValueTask<bool> next = replies.MoveNextAsync();
                // A client may be waiting for this answer before it asks again.
                if (!next.IsCompleted)
                    output.Flush();
                if (!await next)
                    break;
                output.Write(replies.Current.Json.Span);
                exit = Math.Max(exit, replies.Current.Exit);
            }
            output.Flush();
            return exit;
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
