namespace Tame.TypeDb.Storage;

internal enum StorageFault
{
    /// <summary>It cannot be created, written or locked just now. What it holds is still valid.</summary>
    Unavailable,

    /// <summary>It is Tame's, but its content is not what was written.</summary>
    Damaged,

    /// <summary>It is not Tame's, or has a newer format, and must be left alone.</summary>
    Foreign,
}

/// <summary>The one way in which storage fails.</summary>
internal sealed class StorageException(StorageFault fault, string message, Exception? cause = null) : Exception(message, cause)
{
    public StorageFault Fault => fault;

    /// <summary>Another connection holds a lock, so trying again may succeed.</summary>
    public bool IsBusy { get; init; }
}
