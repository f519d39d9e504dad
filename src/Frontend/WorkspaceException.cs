namespace Tame.Frontend;

/// <summary>An option is invalid, or a JDK, a database or a source can no longer be used. The message is meant for the user.</summary>
public sealed class WorkspaceException : Exception
{
    internal WorkspaceException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    internal static WorkspaceException Unusable(string database, Exception cause) => new($"cannot use {database}: {cause.Message}.", cause);
}
