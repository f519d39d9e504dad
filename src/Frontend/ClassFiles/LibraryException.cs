namespace Tame.Frontend.ClassFiles;

/// <summary>The JDK or the options that select libraries are unusable. The message is for the user.</summary>
internal sealed class LibraryException(string message, Exception? cause = null) : IOException(message, cause)
{
    /// <summary>Whether an exception says that a file is damaged or out of reach, as opposed to a fault in Tame.</summary>
    public static bool IsUnreadable(Exception exception) =>
        exception is (InvalidDataException or IOException or UnauthorizedAccessException) and not LibraryException;

    /// <summary>Runs a read that nothing can go on without.</summary>
    public static T Guard<T>(string location, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (IsUnreadable(exception))
        {
            throw new LibraryException(CannotRead(location, exception), exception);
        }
    }

    public static string CannotRead(string location, Exception cause) => $"cannot read {location}: {cause.Message}";
}
