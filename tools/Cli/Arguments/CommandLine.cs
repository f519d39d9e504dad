using System.CommandLine;
using System.CommandLine.Parsing;
using Tame.Cli.Output;

namespace Tame.Cli.Arguments;

/// <summary>Parses arguments, and turns every mistake in them into one <see cref="UsageException"/>.</summary>
internal static class CommandLine
{
    public static ParseResult Parse(RootCommand root, string[] args, Terminal terminal)
    {
        List<string> arguments = args.Length == 0 ? ["--help"] : JavacOptions.WithoutIgnorable([.. ArgumentFiles.Expand(args)], terminal);
        var configuration = new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null };
        ParseResult parsed = root.Parse(arguments, configuration);
        string? mistake = UnknownOption(parsed, arguments) ?? UnknownCommand(parsed) ?? ParserError(parsed) ?? EmptyValue(parsed);
        return mistake is null
            ? parsed
            : throw new UsageException($"{mistake} See 'tame {string.Concat(NamesDownTo(parsed.CommandResult.Command))}--help'.");
    }

    /// <summary>The parser takes an unknown option for a path. After <c>--</c> it is one.</summary>
    private static string? UnknownOption(ParseResult parsed, List<string> arguments)
    {
        IEnumerable<string> operands = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(Values);
        IEnumerable<string> suspects = parsed.UnmatchedTokens.Concat(operands).Except(arguments.SkipWhile(argument => argument != "--"));
        if (suspects.FirstOrDefault(word => word is ['-', _, ..]) is not { } unknown)
            return null;
        IEnumerable<Option> options = parsed.CommandResult.Command.Options.Concat(parsed.RootCommandResult.Command.Options);
        IEnumerable<string> spellings = options.SelectMany(option => option.Aliases.Prepend(option.Name));
        return $"unknown option '{unknown}'.{Spelling.Hint(unknown.Split('=')[0], spellings)}";
    }

    private static string? UnknownCommand(ParseResult parsed) =>
        parsed is { CommandResult.Command.Subcommands: [_, ..] commands, UnmatchedTokens: [var verb, ..] }
            ? $"unknown command '{verb}'.{Spelling.Hint(verb, commands.Select(command => command.Name))}"
            : null;

    private static string? ParserError(ParseResult parsed) => parsed.Errors is [var error, ..] ? error.Message : null;

    /// <summary>Usually a shell variable that is not set. A list, such as a class path, may well be empty.</summary>
    private static string? EmptyValue(ParseResult parsed) => parsed.CommandResult.Children
        .Where(result => Values(result).Contains(""))
        .Select(result => result switch
        {
            ArgumentResult operand => $"{operand.Argument.Name} is empty.",
            OptionResult { Option: Option<string> option } => $"{option.Name} is empty.",
            _ => null,
        })
        .FirstOrDefault(mistake => mistake is not null);

    private static IEnumerable<string> Values(SymbolResult result) => result.Tokens.Select(token => token.Value);

    private static IEnumerable<string> NamesDownTo(Command command) =>
        command.Parents.OfType<Command>().Take(1).SelectMany(parent => NamesDownTo(parent).Append(command.Name + " "));
}
