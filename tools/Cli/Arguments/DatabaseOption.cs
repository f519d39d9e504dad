using System.CommandLine;

namespace Tame.Cli.Arguments;

internal static class DatabaseOption
{
    public static Option<string> Create() =>
        new("--db") { Description = "The database.", HelpName = "FILE", DefaultValueFactory = _ => Path.Combine(".tame", "types.db") };
}
