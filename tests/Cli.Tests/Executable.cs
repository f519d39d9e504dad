using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace Tame.Cli.Tests;

internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Output);

    public int FilesChecked => (int)Json["stats"]["filesChecked"];

    public string Diagnostics => Json["diagnostics"].ToJsonString();
}

/// <summary>Runs the executable that <c>TAME_EXECUTABLE</c> names, such as the native one, or else the one built with the tests.</summary>
internal static class Executable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static string[] Command { get; } = Environment.GetEnvironmentVariable("TAME_EXECUTABLE") is { Length: > 0 } named
        ? [Checkout.PathOf(named)]
        : BuiltWithTests("tame");

    public static string[] BuiltWithTests(string program) =>
        [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", Path.Join(AppContext.BaseDirectory, $"{program}.dll")];

    public static Outcome Tame(this ScratchFolder folder, params string[] arguments) => folder.Start([.. Command, .. arguments]).Finish();

    /// <summary>A check of <c>src</c>, in JSON.</summary>
    public static Outcome Check(this ScratchFolder folder, params string[] options) => folder.StartCheck(options).Finish();

    public static Process StartCheck(this ScratchFolder folder, params string[] options) =>
        folder.Start([.. Command, "check", "src", "--format", "json", .. options]);

    public static Process Start(this ScratchFolder folder, string[] command, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach ((string name, string value) in environment)
            start.Environment[name] = value;
        return Process.Start(start);
    }

    /// <summary>Closes the input, waits for the end and disposes of the process.</summary>
    public static Outcome Finish(this Process process)
    {
        using (process)
        {
            process.StandardInput.Close();
            Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
            if (!process.WaitForExit(Patience))
            {
                process.Kill(entireProcessTree: true);
                Assert.Fail("The process did not end.");
            }
            return new(process.ExitCode, output.Result.ReplaceLineEndings("\n"), errors.Result.ReplaceLineEndings("\n"));
        }
    }

    public static Task<string> NextLineAsync(this Process process) => process.StandardOutput.ReadLineAsync().WaitAsync(Patience);

    /// <summary>Skips the test, saying why, unless the tool is on the path.</summary>
    public static string Require(string tool)
    {
        string? found = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Select(folder => Path.Join(folder, tool))
            .FirstOrDefault(File.Exists);
        Skip.If(found is null, $"Needs {tool} on the PATH.");
        return found;
    }

    /// <summary>What the sqlite3 client prints for a query of the default database.</summary>
    public static string Sql(this ScratchFolder folder, string query, string database = ".tame/types.db")
    {
        Outcome outcome = folder.Start([Require("sqlite3"), database, query]).Finish();
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        return outcome.Output.TrimEnd('\n');
    }
}
