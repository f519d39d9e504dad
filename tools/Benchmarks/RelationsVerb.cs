using System.CommandLine;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Tame.Benchmarks;

internal static class RelationsVerb
{
    public static Command Create()
    {
        var dry = new Option<bool>("--dry") { Description = "Runs each benchmark once, to see that it works." };
        var command = new Command("relations", "Subtyping, capture, joins and inference in each dialect, by BenchmarkDotNet.") { dry };
        command.SetAction(parsed =>
        {
            // BenchmarkDotNet makes the instances, so the JDK reaches them through the environment.
            Environment.SetEnvironmentVariable("JAVA_HOME", Jdk.Of(parsed).Home);
            Job job = (parsed.GetValue(dry) ? Job.Dry : Job.ShortRun).WithToolchain(InProcessEmitToolchain.Instance);
            Summary summary = BenchmarkRunner.Run<Relations>(DefaultConfig.Instance.AddJob(job));
            return summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success) ? 1 : 0;
        });
        return command;
    }
}
