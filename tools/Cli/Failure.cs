using Tame.Cli.Arguments;
using Tame.Frontend;

namespace Tame.Cli;

/// <summary>What an exception means to the user: their mistake or their machine's, or else a fault in Tame.</summary>
internal readonly record struct Failure(string Message, int Exit)
{
    public static Failure Of(Exception exception) =>
        exception is UsageException or WorkspaceException or InvalidTypeException or IOException or UnauthorizedAccessException
            ? new(exception.Message, ExitCode.Misuse)
            : new($"a fault in Tame: {exception.GetType().Name}: {exception.Message}", ExitCode.Fault);
}
