using System.CommandLine;
using Tame.Cli.Arguments;
using Tame.Cli.Commands;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli;

internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        using var terminal = new Terminal();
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
        var invocation = new InvocationConfiguration
        {
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = TimeSpan.FromSeconds(1),
        };
        try
        {
            return await CommandLine.Parse(root, args, terminal).InvokeAsync(invocation);
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception exception) when (exception is UsageException or WorkspaceException or InvalidTypeException or IOException)
        {
            terminal.Error(exception.Message);
            return ExitCode.Misuse;
        }
        catch (Exception exception)
        {
            terminal.Error($"a fault in Tame: {exception.GetType().Name}: {exception.Message}");
            return ExitCode.Fault;
        }
    }
}
