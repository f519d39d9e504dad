using System.Buffers;
using MessagePack;

namespace Tame.Frontend.ClassFiles;

/// <summary>The state of one jar, class folder or JDK file.</summary>
/// <param name="Role">Which path it is on.</param>
/// <param name="Path">As the options give it.</param>
/// <param name="Content">Changes whenever its classes may have. Zero if it is missing.</param>
internal sealed record StampEntry(string Role, string Path, ulong Content)
{
    /// <summary>A hash of a jar's size and time: the entry holds until they change. Zero if the time was too fresh to trust.</summary>
    public ulong Shortcut { get; init; }

    /// <summary>From a jar's manifest.</summary>
    public string[] ClassPath { get; init; } = [];
}

/// <summary>Tells whether the libraries have changed since an earlier run, without opening them. It can be stored.</summary>
internal sealed class LibraryStamp(IReadOnlyList<StampEntry> entries)
{
    public IReadOnlyList<StampEntry> Entries => entries;

    /// <summary>Equal fingerprints mean the same classes in the same order. It depends on no folder's location.</summary>
    public ulong Fingerprint { get; } =
        entries.Aggregate(0UL, (hash, entry) => StableHash.Mix(StableHash.Mix(hash, LibraryStamper.HashOf(entry.Role)), entry.Content));

    /// <summary>Take it before any class is read, so that a change during a check shows in the next one.</summary>
    /// <param name="options">The libraries.</param>
    /// <param name="previous">With it, an untouched jar costs one look at its size and time.</param>
    /// <exception cref="LibraryException">The JDK's home is wrong.</exception>
    public static LibraryStamp Take(LibraryOptions options, LibraryStamp? previous = null) =>
        new(new LibraryStamper(previous, DateTime.UtcNow).Stamp(options));

    /// <summary>Null if the bytes are not those of a stamp.</summary>
    public static LibraryStamp? FromBytes(ReadOnlyMemory<byte> bytes)
    {
        try
        {
            var reader = new MessagePackReader(bytes);
            var read = new StampEntry[reader.ReadArrayHeader()];
            for (int i = 0; i < read.Length; i++)
            {
                read[i] = new StampEntry(reader.ReadString() ?? "", reader.ReadString() ?? "", reader.ReadUInt64())
                {
                    Shortcut = reader.ReadUInt64(),
                    ClassPath = new string[reader.ReadArrayHeader()],
                };
                foreach (ref string url in read[i].ClassPath.AsSpan())
                    url = reader.ReadString() ?? "";
            }
            return new LibraryStamp(read);
        }
        catch (Exception exception) when (exception is MessagePackSerializationException or EndOfStreamException or OverflowException)
        {
            return null;
        }
    }

    public byte[] ToBytes()
    {
        var buffer = new ArrayBufferWriter<byte>();
        var writer = new MessagePackWriter(buffer);
        writer.WriteArrayHeader(entries.Count);
        foreach (StampEntry entry in entries)
        {
            writer.Write(entry.Role);
            writer.Write(entry.Path);
            writer.Write(entry.Content);
            writer.Write(entry.Shortcut);
            writer.WriteArrayHeader(entry.ClassPath.Length);
            foreach (string url in entry.ClassPath)
                writer.Write(url);
        }
        writer.Flush();
        return buffer.WrittenSpan.ToArray();
    }
}
