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
        Option<string> format = Options.Format("How to print the differences.");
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
            if (parsed.GetValue(format) == Options.Json)
                terminal.WriteJson(json => WriteJson(comparison, options.Dialect, json));
            else
                WriteText(comparison, options.Dialect, terminal);
            int exit = comparison.Differences.Count > 0 ? ExitCode.Negative : ExitCode.Success;
            return comparison.Problems.Select(problem => ExitCode.Of(problem.Outcome)).Append(exit).Max();
        });
        return command;
    }

    private static int Count(DialectComparison comparison, DifferenceKind kind) =>
        comparison.Differences.Count(found => found.Kind == kind);

    private static void WriteText(DialectComparison comparison, string dialect, Terminal terminal)
    {
        foreach (DialectDifference found in comparison.Differences)
        {
            string message = Words.FirstLine(found.InDialect ?? found.InJava ?? "");
            string detail = found.Kind == DifferenceKind.Overload
                ? $"java calls {found.InJava}, {dialect} calls {found.InDialect}"
                : $"{(found.InDialect is null ? "java" : dialect)} says: {message} [{found.Code}]";
            terminal.Write($"{found.Path}:{found.Line}:{found.Column}: ").Write($"{found.Kind.Word()}: ", Style.Bold).WriteLine(detail);
        }
        IEnumerable<string> counts = Enum.GetValues<DifferenceKind>().Select(kind => $"{kind.Word()} {Count(comparison, kind)}");
        terminal.Write($"{dialect} against java: files {comparison.FileCount}, calls {comparison.CallCount}, ");
        terminal.WriteLine(string.Join(", ", counts));
    }

    private static void WriteJson(DialectComparison comparison, string dialect, Utf8JsonWriter json)
    {
        json.Objects("differences", comparison.Differences, found =>
        {
            json.WriteString("path", found.Path);
            json.WriteNumber("line", found.Line);
            json.WriteNumber("column", found.Column);
            json.WriteString("kind", found.Kind.Word());
            json.WriteString("code", found.Code);
            json.WriteString("inJava", found.InJava);
            json.WriteString("inDialect", found.InDialect);
        });
        json.Object("stats", () =>
        {
            json.WriteString("dialect", dialect);
            json.WriteNumber("files", comparison.FileCount);
            json.WriteNumber("calls", comparison.CallCount);
            foreach (DifferenceKind kind in Enum.GetValues<DifferenceKind>())
                json.WriteNumber(kind.Word(), Count(comparison, kind));
        });
    }
}
