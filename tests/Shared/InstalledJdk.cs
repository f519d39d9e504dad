using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Tame.Tests;

/// <summary>The JDK that <c>TAME_TEST_JDK</c> names, else the newest in <c>JAVA_HOME</c> or the usual folders.</summary>
internal sealed record InstalledJdk(string Home, int Version)
{
    private static readonly string[] InstallFolders =
    [
        "/usr/lib/jvm", "/usr/java", "/opt/java", "/Library/Java/JavaVirtualMachines", @"C:\Program Files\Java",
        @"C:\Program Files\Eclipse Adoptium",
        Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".sdkman", "candidates", "java"),
    ];

    /// <summary>Newest first, one per version.</summary>
    public static IReadOnlyList<InstalledJdk> All { get; } =
    [
        .. Candidates().SelectMany(folder => new[] { folder, Path.Join(folder, "Contents", "Home") }).Select(At).OfType<InstalledJdk>()
            .OrderByDescending(jdk => jdk.Version).DistinctBy(jdk => jdk.Version),
    ];

    /// <summary>Skips the test, saying why, unless there is a JDK of at least this version.</summary>
    public static InstalledJdk Require(int version = 17)
    {
        Skip.If(All.Count == 0 || All[0].Version < version, $"Needs JDK {version} or newer. Install one, or name it in TAME_TEST_JDK.");
        return All[0];
    }

    public void Compile(params string[] arguments) => Run("javac", ["-J-XX:TieredStopAtLevel=1", .. arguments]);

    /// <summary>Runs one of the JDK's tools, which must succeed.</summary>
    public void Run(string tool, params string[] arguments)
    {
        var start = new ProcessStartInfo(Path.Join(Home, "bin", tool), arguments) { RedirectStandardError = true };
        using Process process = Process.Start(start);
        string errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, errors);
    }

    private static IEnumerable<string> Candidates() => Environment.GetEnvironmentVariable("TAME_TEST_JDK") is { Length: > 0 } named
        ? [named]
        : InstallFolders.Where(Directory.Exists).SelectMany(Directory.GetDirectories).Order(StringComparer.Ordinal)
            .Prepend(Environment.GetEnvironmentVariable("JAVA_HOME") ?? "");

    private static InstalledJdk? At(string home)
    {
        string release = Path.Join(home, "release");
        bool isFull = File.Exists(release) && File.Exists(Path.Join(home, "lib", "ct.sym"));
        return isFull && int.TryParse(Regex.Match(File.ReadAllText(release), "JAVA_VERSION=\"(\\d+)").Groups[1].Value, out int version)
            ? new InstalledJdk(home, version)
            : null;
    }
}
