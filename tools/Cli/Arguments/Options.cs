using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Tame.Cli.Arguments;

/// <summary>The kinds of option that commands are made of. One that takes a single value keeps the last, as in javac.</summary>
internal static class Options
{
    public const string Json = "json";

    /// <summary>An option with no value, which does not take a path named <c>true</c> for one.</summary>
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string> Text(string helpName, string description, string name, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = helpName, AllowMultipleArgumentsPerToken = true };

    /// <summary>An option that may be repeated, and keeps every value.</summary>
    public static Option<string[]> List(string helpName, string description, string name, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = helpName };

    public static Option<int?> Number(string description, string name, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = "N", AllowMultipleArgumentsPerToken = true, CustomParser = ParseNumber };

    /// <summary>A version of Java, where <c>1.8</c> is 8.</summary>
    public static Option<int?> Version(string description, string name, params string[] aliases)
    {
        Option<int?> option = Number(description, name, aliases);
        option.CustomParser = result => result.Tokens[^1].Value == "1.8" ? 8 : ParseNumber(result);
        return option;
    }

    /// <summary>An option that takes one of a few words, the first by default.</summary>
    public static Option<string> Choice(string name, string description, IReadOnlyList<string> choices)
    {
        Option<string> option = Text(string.Join('|', choices), description, name);
        option.DefaultValueFactory = _ => choices[0];
        option.Validators.Add(result =>
        {
            if (result.Tokens is [.., { Value: var word }] && !choices.Contains(word))
                result.AddError($"{name} takes {string.Join(", ", choices)}, not '{word}'.{Spelling.Hint(word, choices)}");
        });
        return option;
    }

    /// <summary>Text, JSON, and any formats of the command's own.</summary>
    public static Option<string> Format(string description, params string[] more) =>
        Choice("--format", description, ["text", Json, .. more]);

    public static Option<string> Database()
    {
        Option<string> option = Text("FILE", "The database.", "--db");
        option.DefaultValueFactory = _ => Path.Combine(".tame", "types.db");
        return option;
    }

    private static int? ParseNumber(ArgumentResult result)
    {
        string word = result.Tokens[^1].Value;
        if (int.TryParse(word, CultureInfo.InvariantCulture, out int number))
            return number;
        result.AddError($"{(result.Parent as OptionResult)?.Option.Name} takes a whole number, not '{word}'.");
        return null;
    }
}
