using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.Json;
using Tame.Cli.Arguments;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Commands;

internal static class CompareCommand
{
    private const string Description =
        "Lists each place where a dialect's verdict or chosen overload is not Java's.\nExample: tame compare src --dialect union";

    public static Command Create(Terminal terminal)
    {
        Argument<string[]> paths = WorkspaceArguments.Sources();
        Option<string> format = CommandLine.Choice("--format", "How to print the differences.", ["text", "json"]);
        var command = new Command("compare", Description) { paths, format };
        var shared = new WorkspaceArguments(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            if (parsed.GetResult("--dialect") is not OptionResult { Implicit: false })
                throw new UsageException($"compare needs --dialect, with one of {string.Join(", ", WorkspaceOptions.Dialects.Skip(1))}.");
            WorkspaceOptions options = shared.Read(parsed, parsed.GetRequiredValue(paths));
            DialectComparison comparison = await DialectComparison.RunAsync(options, cancellation);
            terminal.Notices(comparison.Notices);
            foreach (Diagnostic problem in comparison.Problems)
                terminal.Status(problem.ToString());
            if (parsed.GetValue(format) == "json")
                terminal.Raw.Write(JsonLines.Line(json => WriteJson(comparison, options.Dialect, json)).Span);
            else
                WriteText(comparison, options.Dialect, terminal);
            return comparison.Problems.Any(problem => problem.Code == "internal-error") ? ExitCode.Fault
                : comparison.Problems.Count > 0 ? ExitCode.Misuse
                : comparison.Differences.Count > 0 ? ExitCode.Failure
                : ExitCode.Success;
        });
        return command;
    }

    private static string Word(DifferenceKind kind) => kind switch
    {
        DifferenceKind.Rejected => "rejected",
        DifferenceKind.Accepted => "accepted",
        _ => "overload",
    };

    private static int Count(DialectComparison comparison, DifferenceKind kind) =>
        comparison.Differences.Count(found => found.Kind == kind);

    private static void WriteText(DialectComparison comparison, string dialect, Terminal terminal)
    {
        foreach (DialectDifference found in comparison.Differences)
        {
            string? message = (found.InDialect ?? found.InJava)?.Split('\n')[0];
            string detail = found.Kind == DifferenceKind.Overload
                ? $"java calls {found.InJava}, {dialect} calls {found.InDialect}"
                : $"{(found.InDialect is null ? "java" : dialect)} says: {message} [{found.Code}]";
            terminal.Write($"{found.Path}:{found.Line}:{found.Column}: ").Write($"{Word(found.Kind)}: ", Style.Bold).WriteLine(detail);
        }
        IEnumerable<string> counts = Enum.GetValues<DifferenceKind>().Select(kind => $"{Word(kind)} {Count(comparison, kind)}");
        terminal.WriteLine($"{dialect} against java: files {comparison.Files}, calls {comparison.Calls}, {string.Join(", ", counts)}");
    }

    private static void WriteJson(DialectComparison comparison, string dialect, Utf8JsonWriter json)
    {
        json.WriteStartArray("differences");
        foreach (DialectDifference found in comparison.Differences)
        {
            json.WriteStartObject();
            json.WriteString("path", found.Path);
            json.WriteNumber("line", found.Line);
            json.WriteNumber("column", found.Column);
            json.WriteString("kind", Word(found.Kind));
            json.WriteString("code", found.Code);
            json.WriteString("inJava", found.InJava);
            json.WriteString("inDialect", found.InDialect);
            json.WriteEndObject();
        }
        json.WriteEndArray();
        json.WriteStartObject("stats");
        json.WriteString("dialect", dialect);
        json.WriteNumber("files", comparison.Files);
        json.WriteNumber("calls", comparison.Calls);
        foreach (DifferenceKind kind in Enum.GetValues<DifferenceKind>())
            json.WriteNumber(Word(kind), Count(comparison, kind));
        json.WriteEndObject();
    }
}
