using System.Runtime.InteropServices;

namespace Tame.Frontend.Compilations;

/// <summary>What the file system says of a file without opening it.</summary>
/// <param name="Size">In bytes.</param>
/// <param name="Modified">In ticks, UTC.</param>
/// <param name="Changed">When the system last saw it change, which no program can set back; where that is unknown, as modified.</param>
/// <param name="IsLink">A symbolic link, of which the rest says nothing.</param>
/// <param name="IsSpecial">A pipe, socket or device, whose reading might never end.</param>
internal readonly partial record struct FileStatus(long Size, long Modified, long Changed, bool IsLink, bool IsSpecial)
{
    // The coarsest clock of a common file system, FAT's.
    private const long ClockGrain = 2 * TimeSpan.TicksPerSecond;

    private static readonly bool HasStatx =
        OperatingSystem.IsLinux() && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "statx", out _);

    /// <summary>All zero for a file that cannot be examined: reading it will say why.</summary>
    public static FileStatus Of(string path)
    {
        const int CurrentFolder = -100, DoNotFollow = 0x100, BasicFields = 0x7FF, TypeMask = 0xF000, Regular = 0x8000, Link = 0xA000;
        if (HasStatx && Statx(CurrentFolder, path, DoNotFollow, BasicFields, out StatxResult result) == 0)
        {
            int type = result.Mode & TypeMask;
            return new(result.Size, result.Modified.Ticks, result.Changed.Ticks, type == Link, type is not (Regular or Link));
        }
        var file = new FileInfo(path);
        return file.Exists
            ? new(file.Length, file.LastWriteTimeUtc.Ticks, file.LastWriteTimeUtc.Ticks, file.LinkTarget is not null, IsSpecial: false)
            : default;
    }

    /// <summary>
    /// Equal stamps mean equal content. A file too new for the clock to tell its next write from its last has none: zero.
    /// </summary>
    public ulong StampAt(DateTime now) => Changed == 0 || Changed > now.Ticks - ClockGrain
        ? 0
        : StableHash.Mix(StableHash.Mix((ulong)Size, (ulong)Modified), (ulong)Changed);

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, int mask, out StatxResult result);

    // Linux gives it the same layout on every architecture.
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct StatxResult
    {
        [FieldOffset(28)]
        public readonly ushort Mode;

        [FieldOffset(40)]
        public readonly long Size;

        [FieldOffset(96)]
        public readonly StatxTime Changed;

        [FieldOffset(112)]
        public readonly StatxTime Modified;
    }

    private readonly record struct StatxTime(long Seconds, uint Nanoseconds)
    {
        public long Ticks => DateTime.UnixEpoch.Ticks + (Seconds * TimeSpan.TicksPerSecond) + (Nanoseconds / 100);
    }
}
