using System.CommandLine;
using Tame.Cli.Arguments;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Commands;

internal static class WhyCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A source file that has been checked." };
        Option<string> database = Options.Database();
        var command = new Command("why", "Names the edit and the fact that caused a file's last check.\nExample: tame why src/Main.java")
        {
            file,
            database,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            string cause = TypeDatabase.WhyChecked(parsed.GetRequiredValue(database), path)
                ?? throw new UsageException($"the database has no result for {path}. Run 'tame check' on it, from this folder.");
            terminal.WriteLine($"{path} was last checked because {cause}.");
            return ExitCode.Success;
        });
        return command;
    }
}
