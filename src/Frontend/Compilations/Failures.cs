using Tame.Frontend.ClassFiles;
using Tame.Frontend.Diagnostics;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Compilations;

/// <summary>Tells bad input from a fault in Tame, and makes the diagnostic that stands for a whole file in either case.</summary>
internal static class Failures
{
    public static bool IsUnreadable(Exception exception) => exception is IOException or UnauthorizedAccessException;

    /// <summary>The others end the whole build, or restart it.</summary>
    public static bool IsFault(Exception exception) =>
        exception is not (SourceChangedException or LibraryException or OperationCanceledException);

    public static DiagnosticRecord Unreadable(string reason) =>
        WholeFile(BuildCodes.UnreadableInput, $"cannot read it: {reason.TrimEnd('.')}");

    /// <summary>Names the place in Tame, for a bug report, without the noise of a stack trace.</summary>
    public static DiagnosticRecord Fault(Exception exception)
    {
        string? place = exception.StackTrace?.Split('\n')
            .FirstOrDefault(frame => frame.Contains(" Tame.", StringComparison.Ordinal))?.Split('(')[0].Trim();
        return WholeFile(
            BuildCodes.InternalError,
            $"Tame failed on this file, which may be valid: {exception.Message}\n{exception.GetType().Name} {place}");
    }

    private static DiagnosticRecord WholeFile(DiagnosticCode code, string message) =>
        new(1, 1, 1, 1, code.IsError, code.Id, message, "", 1);
}
