using Tame.Cli.Output;

namespace Tame.Cli.Arguments;

/// <summary>Drops javac's options about output, lint and processors, so that a build's own argument file can be passed as it is.</summary>
internal static class JavacOptions
{
    private static readonly string[] Flags = ["-g", "-parameters", "-deprecation", "-nowarn", "-verbose", "-Werror"];

    private static readonly string[] Prefixes = ["-g:", "-proc:", "-implicit:", "-X", "-A", "-J"];

    private static readonly string[] SourcePaths = ["-sourcepath", "--source-path"];

    private static readonly string[] WithValue =
    [
        "-d", "-s", "-h", "-target", "--target", "-processor", "-processorpath", "--processor-path", "--processor-module-path",
        "--module-version", "--add-opens", "-Xmaxerrs", "-Xmaxwarns", .. SourcePaths,
    ];

    public static List<string> WithoutIgnorable(List<string> arguments, Terminal terminal)
    {
        var kept = new List<string>();
        for (int i = 0; i < arguments.Count; i++)
        {
            string argument = arguments[i], name = argument.Split('=')[0];
            if (argument == "--")
                return [.. kept, .. arguments.Skip(i)];
            if (SourcePaths.Contains(name))
                terminal.Notice($"{name} is ignored: Tame reads only the sources that it is given");
            // With nothing after it, -h asks for help.
            if (WithValue.Contains(name) && (name != argument || i + 1 < arguments.Count))
                i += name == argument ? 1 : 0;
            else if (!Flags.Contains(argument) && !Prefixes.Any(prefix => argument.StartsWith(prefix, StringComparison.Ordinal)))
                kept.Add(argument);
        }
        return kept;
    }
}
