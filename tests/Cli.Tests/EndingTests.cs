using System.CommandLine;
using System.Text;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Tests;

/// <summary>How a run ends when Tame, or what it writes to, fails.</summary>
public sealed class EndingTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task An_unexpected_exception_is_one_line_and_exit_code_3()
    {
        var root = new RootCommand { new Command("fail") };
        root.Subcommands[0].SetAction(int (_) => throw new InvalidCastException("a planted fault"));
        using MemoryStream output = new(), errors = new();
        using var terminal = new Terminal(output, errors);
        Assert.Equal(3, await Program.RunAsync(root, ["fail"], terminal));
        string printed = Encoding.UTF8.GetString(errors.ToArray());
        Assert.Equal("tame: error: a fault in Tame: InvalidCastException: a planted fault", printed.TrimEnd());
    }

    [Theory]
    [InlineData(CheckOutcome.Clean, 0)]
    [InlineData(CheckOutcome.Errors, 1)]
    [InlineData(CheckOutcome.UnreadableInput, 2)]
    [InlineData(CheckOutcome.Fault, 3)]
    public void Each_outcome_of_a_check_has_its_documented_exit_code(CheckOutcome outcome, int code) =>
        Assert.Equal(code, ExitCode.Of(outcome));

    [SkippableFact]
    public void An_endless_query_ends_when_its_reader_does()
    {
        const string Question = """{"op": "subtype", "sub": "String", "super": "Object"}""";
        Outcome outcome = Shell($"yes '{Question}' 2>/dev/null | \"$@\" query | head -n 1");
        Assert.Equal("{\"answer\":\"yes\"}\n", outcome.Output);
        Assert.DoesNotContain("error", outcome.Errors);
    }

    [SkippableTheory]
    [InlineData("explain >/dev/full", "tame: error: No space left on device\n")]
    [InlineData("explain nothing 2>/dev/full", "")]
    public void A_full_disk_is_exit_code_2_and_no_stack_trace(string command, string errors)
    {
        Skip.IfNot(File.Exists("/dev/full"), "Needs /dev/full.");
        Assert.Equal(new Outcome(2, "", errors), Shell($"\"$@\" {command}"));
    }

    /// <summary>In the script, <c>"$@"</c> is the executable.</summary>
    private Outcome Shell(string script) => folder.Start([Executable.Require("sh"), "-c", script, "sh", .. Executable.Command]).Finish();
}
