using Tame.Frontend.ClassFiles;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Compilations;

/// <summary>A workspace's libraries: stamped once per look at the disk, and opened anew only when the stamp has moved.</summary>
internal sealed class LibraryShelf(BuildSettings settings, TypeStore store) : IDisposable
{
    private Libraries? opened;
    private LibraryStamp? stamp;
    private bool isStampCurrent;

    /// <summary>No archive is read until a class is looked up.</summary>
    public Libraries Current => opened ??= Libraries.Open(settings.Libraries, store);

    /// <summary>Turns the failure of a JDK or of a library option into the public exception.</summary>
    public static T Guard<T>(Func<T> use)
    {
        try
        {
            return use();
        }
        catch (LibraryException exception)
        {
            throw new WorkspaceException(exception.Message, exception);
        }
    }

    public void Refresh() => isStampCurrent = false;

    /// <summary>The state to store. Call it before any class is read, so that a change during a check shows in the next.</summary>
    /// <param name="stored">The last build's, which spares reading unchanged jars and opening them to learn that they are sound.</param>
    public LibraryRecord Examine(LibraryRecord? stored)
    {
        if (stamp is null || !isStampCurrent)
        {
            LibraryStamp taken = LibraryStamp.Take(settings.Libraries, stamp ?? StampOf(stored));
            // Earlier snapshots may still read the old ones, so they are left to the collector.
            if (stamp is not null && !taken.ToBytes().AsSpan().SequenceEqual(stamp.ToBytes()))
                opened = null;
            (stamp, isStampCurrent) = (taken, true);
        }
        bool hasNotices = stored?.Fingerprint == stamp.Fingerprint ? stored.HasNotices : Current.Notices.Count > 0;
        return new(stamp.Fingerprint, hasNotices, Relocate(stamp, settings.Folder.Portable).ToBytes());
    }

    public void Dispose() => opened?.Dispose();

    private static LibraryStamp Relocate(LibraryStamp stamp, Func<string, string> move) =>
        new([.. stamp.Entries.Select(entry => entry with { Path = move(entry.Path) })]);

    private LibraryStamp? StampOf(LibraryRecord? stored) =>
        stored is not null && LibraryStamp.FromBytes(stored.Stamp) is { } portable ? Relocate(portable, settings.Folder.Resolve) : null;
}
