using System.CommandLine;
using Tame.Cli.Output;

namespace Tame.Cli.Arguments;

/// <summary>Parses arguments, and turns every mistake in them into one <see cref="UsageException"/>.</summary>
internal static class CommandLine
{
    public static ParseResult Parse(RootCommand root, string[] args, Terminal terminal)
    {
        List<string> arguments = args.Length == 0 ? ["--help"] : JavacOptions.WithoutIgnorable([.. ArgumentFiles.Expand(args)], terminal);
        ParseResult parsed =
            root.Parse(arguments, new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        Command command = parsed.CommandResult.Command;
        string help = $"See 'tame {string.Concat(Path(command))}--help'.";
        // The parser takes an unknown option for a path.
        IEnumerable<string> words = parsed.UnmatchedTokens.Concat(
            command.Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? []).Select(token => token.Value));
        if (words.Except(arguments.SkipWhile(argument => argument != "--")).FirstOrDefault(word => word is ['-', _, ..]) is { } option)
        {
            IEnumerable<string> known =
                command.Options.Concat(root.Options).SelectMany(candidate => candidate.Aliases.Prepend(candidate.Name));
            throw new UsageException($"unknown option '{option}'.{Spelling.Hint(option.Split('=')[0], known)} {help}");
        }
        if (command.Subcommands.Count > 0 && parsed.UnmatchedTokens is [var verb, ..])
            throw new UsageException(
                $"unknown command '{verb}'.{Spelling.Hint(verb, command.Subcommands.Select(known => known.Name))} {help}");
        return parsed.Errors is [var error, ..] ? throw new UsageException($"{error.Message} {help}") : parsed;
    }

    /// <summary>An option that takes one of a few words, the first by default.</summary>
    public static Option<string> Choice(string name, string description, IReadOnlyList<string> choices)
    {
        var option = new Option<string>(name)
        {
            Description = description,
            HelpName = string.Join('|', choices),
            DefaultValueFactory = _ => choices[0],
        };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [.., { Value: var word }] && !choices.Contains(word))
                result.AddError($"{name} takes {string.Join(", ", choices)}, not '{word}'.{Spelling.Hint(word, choices)}");
        });
        return option;
    }

    private static IEnumerable<string> Path(Command command) =>
        command.Parents.OfType<Command>().Take(1).SelectMany(parent => Path(parent).Append(command.Name + " "));
}
