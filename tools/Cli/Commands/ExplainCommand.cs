using System.CommandLine;
using Tame.Cli.Arguments;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Commands;

internal static class ExplainCommand
{
    private const string Description = "Says what a diagnostic means, with an example.\nExample: tame explain incompatible-types";

    public static Command Create(Terminal terminal)
    {
        var code = new Argument<string>("CODE")
        {
            Description = "The word in brackets after a message. Default: list them all.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("explain", Description) { code };
        command.SetAction(parsed =>
        {
            IReadOnlyList<DiagnosticDescriptor> all = DiagnosticDescriptor.All;
            if (parsed.GetValue(code)?.Trim('[', ']') is not { } wanted)
            {
                List(all, terminal);
                return ExitCode.Success;
            }
            string hint = Spelling.Hint(wanted, all.Select(known => known.Code));
            DiagnosticDescriptor found = all.FirstOrDefault(known => known.Code == wanted)
                ?? throw new UsageException($"there is no code '{wanted}'.{hint} 'tame explain' lists them.");
            Explain(found, terminal);
            return ExitCode.Success;
        });
        return command;
    }

    private static void List(IReadOnlyList<DiagnosticDescriptor> all, Terminal terminal)
    {
        foreach (IGrouping<string, DiagnosticDescriptor> area in all.GroupBy(descriptor => descriptor.Area))
        {
            terminal.WriteLine(area.Key, Style.Bold);
            foreach (DiagnosticDescriptor descriptor in area)
                terminal.WriteLine($"  {descriptor.Code}");
        }
    }

    private static void Explain(DiagnosticDescriptor descriptor, Terminal terminal)
    {
        terminal.Write(descriptor.Code, Style.Bold).WriteLine($" ({descriptor.Severity.Word()})");
        terminal.WriteLine();
        terminal.WriteLine(descriptor.Explanation);
        terminal.WriteLine();
        terminal.WriteLine(descriptor.ExampleCommand is { } command ? $"Example ({command}):" : "Example:");
        foreach (string line in descriptor.Example.Split('\n'))
            terminal.WriteLine($"    {line}");
    }
}
