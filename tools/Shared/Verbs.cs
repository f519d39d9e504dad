using System.CommandLine;
using System.ComponentModel;

namespace Tame.Tools;

/// <summary>A measurement cannot be made, for a reason that the user can mend.</summary>
internal sealed class ToolException(string message) : Exception(message);

/// <summary>The command line that the tools share.</summary>
internal static class Verbs
{
    private const int Misuse = 2;

    public static Option<string> Jdk { get; } = new("--jdk")
    {
        Description = "The JDK's home folder. By default JAVA_HOME, else that of the javac on the path.",
        Recursive = true,
    };

    public static async Task<int> RunAsync(string description, string[] arguments, params Command[] verbs)
    {
        var root = new RootCommand(description) { Jdk };
        Array.ForEach(verbs, root.Add);
        try
        {
            return await root.Parse(arguments).InvokeAsync(new() { EnableDefaultExceptionHandler = false });
        }
        catch (Exception failure) when (failure is ToolException or WorkspaceException or IOException or Win32Exception)
        {
            await Console.Error.WriteLineAsync($"error: {failure.Message}");
            return Misuse;
        }
    }

    public static Option<int> Number(string name, string description, int usual)
    {
        var option = new Option<int>(name) { Description = description, DefaultValueFactory = _ => usual };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !(int.TryParse(token.Value, out int value) && value > 0))
                result.AddError($"{name} needs a positive number.");
        });
        return option;
    }

    public static Argument<DirectoryInfo> Tree() =>
        new Argument<DirectoryInfo>("TREE") { Description = "A folder of Java sources, or a module." }.AcceptExistingOnly();

    public static Option<string> ClassPath() => new("--class-path", "-cp") { Description = "The jars that the tree needs." };
}
