using System.CommandLine;
using Tame.Cli.Arguments;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Commands;

internal static class DbCommand
{
    public static Command Create(Terminal terminal) => new("db", "Looks after the database.\nExample: tame db info")
    {
        Subcommand("info", "Prints the format, the size and what is stored.", path => Info(path, terminal)),
        Subcommand("verify", "Checks every page and every stored value.", path => Verify(path, terminal)),
        Subcommand("compact", "Drops what other versions of Tame computed, and shrinks the file.", path => Compact(path, terminal)),
    };

    private static Command Subcommand(string name, string description, Func<string, int> run)
    {
        Option<string> database = Options.Database();
        var command = new Command(name, $"{description}\nExample: tame db {name} --db build/types.db") { database };
        command.SetAction(parsed => run(parsed.GetRequiredValue(database)));
        return command;
    }

    private static int Info(string path, Terminal terminal)
    {
        DatabaseInfo info = TypeDatabase.Inspect(path);
        (string Label, object Value)[] rows =
        [
            ("path", path), ("format", info.FormatVersion), ("bytes", info.Bytes), ("configurations", info.Configurations),
            ("files", info.Files), ("classes", info.Classes), ("relations", info.Relations), ("diagnostics", info.Diagnostics),
        ];
        foreach ((string label, object value) in rows)
            terminal.WriteLine($"{label + ":",-16}{value}");
        return ExitCode.Success;
    }

    private static int Verify(string path, Terminal terminal)
    {
        IReadOnlyList<string> problems = TypeDatabase.Verify(path);
        foreach (string problem in problems)
            terminal.WriteLine(problem);
        terminal.WriteLine(problems.Count == 0 ? $"{path} is sound" : $"{path} is damaged. Delete it, and the next check rebuilds it.");
        return problems.Count == 0 ? ExitCode.Success : ExitCode.Negative;
    }

    private static int Compact(string path, Terminal terminal)
    {
        long before = TypeDatabase.Inspect(path).Bytes;
        TypeDatabase.Compact(path);
        terminal.WriteLine($"{path}: {before} bytes before, {TypeDatabase.Inspect(path).Bytes} after");
        return ExitCode.Success;
    }
}
