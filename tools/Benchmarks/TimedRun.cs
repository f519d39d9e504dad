using System.CommandLine;
using System.Diagnostics;
using System.Globalization;

namespace Tame.Benchmarks;

/// <summary>A process's wall-clock time and peak resident memory. GNU time reads the latter, which .NET cannot once it has ended.</summary>
internal sealed record TimedRun(double Seconds, double Megabytes, bool IsClean)
{
    private const int FoundErrors = 1;
    private const int EcjFoundErrors = 255;

    public string Verdict => IsClean ? "clean" : "errors";

    public static Option<FileInfo> TameOption() =>
        new("--tame") { Description = "The native executable.", DefaultValueFactory = _ => new FileInfo("artifacts/native/tame") };

    /// <summary>Runs a compiler, which may find errors but must not fail in any other way.</summary>
    public static TimedRun Of(Scratch scratch, params string[] command)
    {
        var start = new ProcessStartInfo("/usr/bin/time", ["--format=%M", $"--output={scratch["memory"]}", .. command])
        {
            WorkingDirectory = scratch.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start) ?? throw new ToolException($"cannot start {command[0]}");
        Task<string> errors = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        double seconds = clock.Elapsed.TotalSeconds;
        if (process.ExitCode is not (0 or FoundErrors or EcjFoundErrors))
            throw new ToolException($"{command[0]} ended with code {process.ExitCode}: {errors.Result}");
        double kilobytes = double.Parse(File.ReadLines(scratch["memory"]).Last(), CultureInfo.InvariantCulture);
        return new(seconds, kilobytes / 1024, process.ExitCode == 0);
    }

    public static TimedRun Check(Scratch scratch, FileInfo tame, SourceTree tree, params string[] options) =>
        Of(scratch, [tame.FullName, "check", tree.Root, "--jdk", tree.Jdk.Home, .. tree.ClassPathOption, .. options]);

    public static TimedRun Median(int runs, Func<int, TimedRun> run) =>
        Enumerable.Range(0, runs).Select(run).OrderBy(result => result.Seconds).ToList()[runs / 2];
}
