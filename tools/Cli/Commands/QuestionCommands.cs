using System.CommandLine;
using Tame.Cli.Arguments;
using Tame.Cli.Output;
using Tame.Cli.Questions;
using Tame.Frontend;

namespace Tame.Cli.Commands;

/// <summary>The commands that ask one question about types.</summary>
internal static class QuestionCommands
{
    public const string WithNoPath = "Default: the database, else the JDK alone.";

    private const string Dot = "dot";

    public static Command Subtype(Terminal terminal) => Create(
        terminal,
        new("subtype", "Prints yes, no or undecided.\nExample: tame subtype 'ArrayList<Integer>' 'List<? extends Number>' --explain"),
        [Type("S", "The subtype."), Type("T", "The supertype.")],
        PlainFormat(),
        Options.Flag("--explain", "Prints the proof as a tree, or the step that fails."));

    public static Command Join(Terminal terminal) => Create(
        terminal,
        new("join", "Prints the dialect's join: in Java, the least upper bound.\nExample: tame join 'List<Long>' 'Set<Long>'"),
        [Type("S", "A reference type.")],
        PlainFormat(),
        rest: new("T") { Description = $"More types, then any paths of inputs. {WithNoPath}", Arity = ArgumentArity.OneOrMore });

    public static Command Supertypes(Terminal terminal) => Create(
        terminal,
        new("supertypes", "Lists supertypes, with type arguments substituted.\nExample: tame supertypes 'TreeSet<Long>' --format dot"),
        [Type("T", "The type.")],
        GraphFormat());

    public static Command Subtypes(Terminal terminal) => Create(
        terminal,
        new("subtypes", "Lists the classes below a class type, with type arguments substituted.\nExample: tame subtypes 'Deque<String>'"),
        [Type("C", "The class or interface type.")],
        GraphFormat());

    public static Command Members(Terminal terminal) => Create(
        terminal,
        new("members", "Lists fields and methods, with type arguments substituted.\nExample: tame members 'Optional<Long>'"),
        [Type("T", "The type.")],
        PlainFormat());

    private static Option<string> PlainFormat() => Options.Format("How to print.");

    private static Option<string> GraphFormat() => Options.Format("How to print; dot is for Graphviz.", Dot);

    private static Argument<string> Type(string name, string description) => new(name) { Description = description };

    private static Command Create(
        Terminal terminal,
        Command command,
        Argument<string>[] types,
        Option<string> format,
        Option<bool>? explain = null,
        Argument<string[]>? rest = null)
    {
        Option<string[]> where = Options.List("VARIABLES", "Declares type variables: 'T extends Comparable<T>, U'.", "--where");
        foreach (Argument argument in types.Append<Argument?>(rest).OfType<Argument>())
            command.Add(argument);
        foreach (Option option in new Option?[] { explain, where, format }.OfType<Option>())
            command.Add(option);
        var inputs = new InputArguments(command, rest is null ? WithNoPath : null);
        command.SetAction(async (parsed, cancellation) =>
        {
            string[] words = rest is null ? [] : parsed.GetRequiredValue(rest);
            string[] moreTypes = [.. words.TakeWhile((word, index) => index == 0 || !(word.Contains('/') || Path.Exists(word)))];
            var question = new Question(
                command.Name,
                [.. types.Select(parsed.GetRequiredValue), .. moreTypes],
                string.Join(", ", parsed.GetValue(where) ?? []),
                explain is not null && parsed.GetValue(explain));
            using Workspace workspace = inputs.OpenForQuestions(parsed, [.. words[moreTypes.Length..], .. inputs.Paths(parsed)]);
            TypeSystem system = (await InputArguments.LoadAsync(workspace, terminal, cancellation)).Types;
            Reply reply = question.Ask(system);
            if (parsed.GetValue(format) == Dot && reply is HierarchyReply hierarchy)
                Graphviz.Write(hierarchy, system, terminal);
            else if (parsed.GetValue(format) == Options.Json)
                terminal.WriteJson(reply.WriteJson);
            else
                reply.WriteText(terminal);
            return reply.Exit;
        });
        return command;
    }
}
