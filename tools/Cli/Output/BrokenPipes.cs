using System.Runtime.InteropServices;

namespace Tame.Cli.Output;

/// <summary>.NET ignores SIGPIPE and drops what cannot be written, so <c>tame query | head</c> would run on with nobody reading.</summary>
internal static partial class BrokenPipes
{
    private const int SigPipe = 13;
    private const nint DefaultAction = 0;

    /// <summary>Makes a write to a closed pipe end the process, as it ends other Unix tools. The database survives any kill.</summary>
    public static void LetEndProcess()
    {
        if (!OperatingSystem.IsWindows())
            Signal(SigPipe, DefaultAction);
    }

    [LibraryImport("libc", EntryPoint = "signal")]
    private static partial nint Signal(int signal, nint action);
}
