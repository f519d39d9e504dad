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
        Option<string> format = Options.Format("How to print the report.");
        var command = new Command(name, description) { format };
        var inputs = new InputArguments(command, "Default: the class path and the module path, else the JDK.");
        command.SetAction(async (parsed, cancellation) =>
        {
            string[] paths = inputs.Paths(parsed);
            WorkspaceOptions options = inputs.Read(parsed, paths) with { Database = null };
            string[] libraries = paths.Length == 0
                ? [.. options.ClassPath, .. options.ModulePath]
                : [.. paths.Intersect(options.ClassPath)];
            bool includesJdk = paths.Any(PathKinds.IsJdk) || paths.Length + libraries.Length == 0;
            var scope = new ReportScope { Libraries = libraries, IncludeJdk = includesJdk };
            using var workspace = Workspace.Open(options);
            Snapshot snapshot = await workspace.LoadAsync(cancellation);
            var problems = new Problems(snapshot, terminal);
            TReport report = await RunAsync(snapshot, scope, cancellation);
            problems.Report(ProblemsOf(report));
            if (parsed.GetValue(format) == Options.Json)
                terminal.WriteJson(json => WriteJson(report, json));
            else
                WriteText(report);
            return problems.Exit;
        });
        return command;
    }

    protected static void WritePlace(Utf8JsonWriter json, CodePlace place)
    {
        json.WriteString(place.Line == 0 ? "declaration" : "path", place.Name);
        if (place.Line == 0)
            return;
        json.WriteNumber("line", place.Line);
        json.WriteNumber("column", place.Column);
    }

    protected abstract Task<TReport> RunAsync(Snapshot snapshot, ReportScope scope, CancellationToken cancellation);

    protected abstract IEnumerable<Diagnostic> ProblemsOf(TReport report);

    protected abstract void WriteText(TReport report);

    protected abstract void WriteJson(TReport report, Utf8JsonWriter json);
}
