using System.CommandLine;
using System.Text.Json;
using Tame.Cli.Arguments;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Commands;

/// <summary>A command that studies the sources, libraries or JDK that its paths name.</summary>
internal abstract class ReportCommand<TReport>(string name, string description, Terminal terminal)
{
    protected Terminal Terminal => terminal;

    public Command Create()
    {
        Option<string> format = CommandLine.Choice("--format", "How to print the report.", ["text", "json"]);
        var command = new Command(name, description) { format };
        var inputs = new InputArguments(command, "Default: the class path and the module path, else the JDK.");
        command.SetAction(async (parsed, cancellation) =>
        {
            string[] paths = inputs.Paths(parsed);
            WorkspaceOptions options = inputs.Read(parsed, paths) with { Database = null };
            string[] libraries = paths.Length == 0
                ? [.. options.ClassPath, .. options.ModulePath]
                : [.. paths.Intersect(options.ClassPath)];
            bool includesJdk = paths.Any(InputArguments.IsJdk) || paths.Length + libraries.Length == 0;
            var scope = new ReportScope { Libraries = libraries, IncludesJdk = includesJdk };
            using var workspace = Workspace.Open(options);
            Snapshot snapshot = await workspace.LoadAsync(cancellation);
            var problems = new Problems(snapshot, terminal);
            TReport report = await RunAsync(snapshot, scope, cancellation);
            problems.Report(ProblemsOf(report));
            if (parsed.GetValue(format) == "json")
                terminal.Raw.Write(JsonLines.Line(json => WriteJson(report, json)).Span);
            else
                WriteText(report);
            return problems.ExitCode;
        });
        return command;
    }

    /// <summary>An array of objects that each start with their place.</summary>
    protected static void WriteAll<T>(Utf8JsonWriter json, string property, IEnumerable<T> all, Func<T, CodePlace> placeOf, Action<T> write)
    {
        json.WriteStartArray(property);
        foreach (T item in all)
        {
            CodePlace place = placeOf(item);
            json.WriteStartObject();
            json.WriteString(place.Line == 0 ? "declaration" : "path", place.Name);
            if (place.Line > 0)
            {
                json.WriteNumber("line", place.Line);
                json.WriteNumber("column", place.Column);
            }
            write(item);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    protected abstract Task<TReport> RunAsync(Snapshot snapshot, ReportScope scope, CancellationToken cancellation);

    protected abstract IEnumerable<Diagnostic> ProblemsOf(TReport report);

    protected abstract void WriteText(TReport report);

    protected abstract void WriteJson(TReport report, Utf8JsonWriter json);
}
