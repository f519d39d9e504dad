using System.Buffers;
using System.CommandLine;
using System.Text;
using Tame.Cli.Arguments;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Commands;

internal static class CallsCommand
{
    private const string Description = """
        Lists each call and 'new', with the method chosen and the result's type.
        Example: tame calls src --format json
        """;

    public static Command Create(Terminal terminal)
    {
        Argument<string[]> paths = WorkspaceArguments.Sources();
        Option<string> format = Options.Format("How to print the calls.");
        var command = new Command("calls", Description) { paths, format };
        var shared = new WorkspaceArguments(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            bool isJson = parsed.GetValue(format) == Options.Json;
            using var workspace = Workspace.Open(shared.Read(parsed, parsed.GetRequiredValue(paths)));
            Snapshot snapshot = await workspace.LoadAsync(cancellation);
            var problems = new Problems(snapshot, terminal);
            await foreach (var file in snapshot.MapFilesAsync(model => (Lines: Format(model, isJson), model.Diagnostics), cancellation))
            {
                terminal.Raw.Write(file.Lines.WrittenSpan);
                problems.Report(file.Diagnostics);
            }
            return problems.Exit;
        });
        return command;
    }

    private static ArrayBufferWriter<byte> Format(SemanticModel model, bool isJson)
    {
        using var lines = new JsonLines();
        foreach (ResolvedCall call in model.Calls.Where(call => call.Kind != CallKind.Reference))
        {
            if (!isJson)
            {
                string line = $"{model.Path}:{call.Span.Line}:{call.Span.Column}: {call.Method.Id} : {call.Type}";
                Encoding.UTF8.GetBytes(Printable.Of(line) + "\n", lines.Buffer);
                continue;
            }
            lines.Add(json =>
            {
                json.WriteString("path", model.Path);
                json.WriteNumber("line", call.Span.Line);
                json.WriteNumber("column", call.Span.Column);
                json.WriteString("target", call.Method.Id);
                json.WriteString("type", call.Type.ToString());
            });
        }
        return lines.Buffer;
    }
}
