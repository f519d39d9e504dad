namespace Tame.Frontend;

/// <summary>An option is invalid, or names a JDK or a database that cannot be used. The message is meant for the user.</summary>
public sealed class WorkspaceException : Exception
{
    internal WorkspaceException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
