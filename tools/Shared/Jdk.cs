using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Tame.Tools;

/// <summary>The JDK that both Tame and javac are run against.</summary>
internal sealed class Jdk
{
    /// <summary>The flags under which a short run of javac is fastest.</summary>
    public static readonly string[] QuickStart = ["-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC"];

    private readonly string release;

    public Jdk(string? home)
    {
        Home = Path.GetFullPath(home ?? (Environment.GetEnvironmentVariable("JAVA_HOME") is { Length: > 0 } named ? named : OnPath()));
        string file = Path.Join(Home, "release");
        release = File.Exists(file) ? File.ReadAllText(file) : throw new ToolException($"{Home} is not a JDK: it has no release file");
    }

    public string Home { get; }

    public int Version => int.Parse(Property("JAVA_VERSION").Split('.', '-')[0], CultureInfo.InvariantCulture);

    public static Jdk Of(ParseResult parsed) => new(parsed.GetValue(Verbs.Jdk));

    public string Tool(string name) => Path.Join(Home, "bin", name);

    public bool HasModule(string name) => Property("MODULES").Split(' ').Contains(name);

    /// <summary>Starts one of the single-file Java programs that come with the tool, with pipes for its input and output.</summary>
    public Process Start(string program, string[] flags, params string[] arguments) =>
        Process.Start(new ProcessStartInfo(Tool("java"), [.. flags, Path.Join(AppContext.BaseDirectory, program), .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
        }) ?? throw new ToolException($"cannot start {Tool("java")}");

    private static string OnPath() =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => new FileInfo(Path.Join(folder, OperatingSystem.IsWindows() ? "javac.exe" : "javac")))
            .Where(javac => javac.Exists)
            .Select(javac => Path.Join((javac.ResolveLinkTarget(returnFinalTarget: true) ?? javac).FullName, "..", ".."))
            .FirstOrDefault() ?? throw new ToolException("no JDK was found; name one with --jdk");

    private string Property(string name) => Regex.Match(release, $"^{name}=\"(.*)\"", RegexOptions.Multiline).Groups[1].Value;
}
