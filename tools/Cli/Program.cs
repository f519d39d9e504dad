using System.CommandLine;
using Tame.Cli.Arguments;
using Tame.Cli.Commands;
using Tame.Cli.Output;

namespace Tame.Cli;

internal static class Program
{
    /// <summary>Runs one command line. Whatever goes wrong becomes one line on standard error and an exit code.</summary>
    public static async Task<int> RunAsync(RootCommand root, string[] args, Terminal terminal)
    {
        var invocation = new InvocationConfiguration
        {
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = TimeSpan.FromSeconds(1),
        };
        try
        {
            int code = await CommandLine.Parse(root, args, terminal).InvokeAsync(invocation);
            terminal.Flush();
            return code;
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception exception)
        {
            var failure = Failure.Of(exception);
            terminal.Error(failure.Message);
            return failure.Exit;
        }
    }

    private static async Task<int> Main(string[] args)
    {
        BrokenPipes.LetEndProcess();
        try
        {
            using var terminal = new Terminal(Console.OpenStandardOutput(), Console.OpenStandardError());
            return await RunAsync(CreateRoot(terminal), args, terminal);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The standard streams themselves failed, so only the exit code can say so.
            return ExitCode.Misuse;
        }
    }

    private static RootCommand CreateRoot(Terminal terminal)
    {
        var root = new RootCommand("Tame type-checks Java with no JVM, and after an edit redoes only what the edit touched.")
        {
            CheckCommand.Create(terminal),
            CallsCommand.Create(terminal),
            IndexCommand.Create(terminal),
            QuestionCommands.Subtype(terminal),
            QuestionCommands.Join(terminal),
            QuestionCommands.Supertypes(terminal),
            QuestionCommands.Subtypes(terminal),
            QuestionCommands.Members(terminal),
            QueryCommand.Create(terminal),
            new SurveyCommand(terminal).Create(),
            new VarianceCommand(terminal).Create(),
            CompareCommand.Create(terminal),
            WhyCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            DbCommand.Create(terminal),
        };
        root.Directives.Clear();
        return root;
    }
}
