using Tame.Cli.Output;

namespace Tame.Cli.Arguments;

/// <summary>
/// Drops javac's options about output, lint and processors, so that a build's own argument file can be passed as it is. Those that
/// could change a verdict, and that Tame lacks, are refused.
/// </summary>
internal static class JavacOptions
{
    private const string UseJdk = "Choose the platform's classes with --jdk or --release.";

    private static readonly string[] Flags = ["-g", "-parameters", "-deprecation", "-nowarn", "-verbose", "-Werror"];

    private static readonly string[] Prefixes = ["-g:", "-proc:", "-implicit:", "-X", "-A", "-J"];

    private static readonly string[] SourcePaths = ["-sourcepath", "--source-path"];

    private static readonly string[] WithValue =
    [
        "-d", "-s", "-h", "-target", "--target", "-processor", "-processorpath", "--processor-path", "--processor-module-path",
        "--module-version", "--add-opens", "-Xmaxerrs", "-Xmaxwarns", .. SourcePaths,
    ];

    private static readonly (string[] Names, string Advice)[] Unsupported =
    [
        (["-bootclasspath", "--boot-class-path", "-Xbootclasspath", "-Xbootclasspath/a", "-Xbootclasspath/p", "-profile"], UseJdk),
        (["-extdirs", "-endorseddirs"], "Put the jars on the class path."),
        (["--limit-modules"], "Name a jlink image of those modules with --jdk."),
        (["--upgrade-module-path"], "Use --patch-module."),
        (["--module-source-path", "--module", "-m"], "Name each module's folder as a path."),
    ];

    public static List<string> WithoutIgnorable(List<string> arguments, Terminal terminal)
    {
        var kept = new List<string>();
        for (int i = 0; i < arguments.Count; i++)
        {
            string argument = arguments[i], name = argument.Split('=')[0];
            if (argument == "--")
                return [.. kept, .. arguments.Skip(i)];
            RefuseUnsupported(argument, arguments.ElementAtOrDefault(i + 1));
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

    private static void RefuseUnsupported(string argument, string? next)
    {
        if (argument == "--system=none" || (argument, next) is ("--system", "none"))
            throw new UsageException("javac's --system none is not supported. A source folder of java.base replaces the JDK's without it.");
        string name = argument.Split('=', ':')[0];
        if (Array.Find(Unsupported, option => option.Names.Contains(name)).Advice is { } advice)
            throw new UsageException($"javac's {name} is not supported. {advice}");
    }
}
