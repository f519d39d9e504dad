using System.IO.Compression;
using System.IO.Hashing;
using static Tame.Frontend.ClassFiles.BinaryFile;

namespace Tame.Frontend.ClassFiles;

/// <summary>
/// A zip file (PKWARE's APPNOTE, with zip64). <see cref="ZipArchive"/> is not thread-safe and makes objects for every entry;
/// here an entry is just the offset of its record in the central directory.
/// </summary>
internal sealed class ZipReader : IDisposable
{
    private const int MaxDirectorySize = 512 << 20;
    private const int EndSize = 22;
    private const int Zip64LocatorSize = 20;
    private const int Zip64EndSize = 56;
    private const int RecordSize = 46;
    private const int LocalHeaderSize = 30;

    private readonly BinaryFile file;
    private readonly byte[] directory;

    // The size of whatever precedes the archive, such as a launcher script or a jmod's header.
    private readonly long prefix;

    /// <exception cref="InvalidDataException">It is not a zip file, or its directory is damaged.</exception>
    public ZipReader(string path)
    {
        file = new BinaryFile(path);
        try
        {
            (long end, long size, long offset) = FindDirectory();
            directory = file.Read(end - size, size, MaxDirectorySize);
            prefix = end - size - offset;
            Entries = ListEntries();
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public IReadOnlyList<int> Entries { get; }

    public ReadOnlySpan<byte> NameOf(int entry) => directory.AsSpan(entry + RecordSize, U2(directory, entry + 28));

    public uint CrcOf(int entry) => U4(directory, entry + 16);

    public byte[] Read(int entry)
    {
        (long size, long packedSize, long offset) = ExtentOf(entry);
        byte[] header = file.Read(prefix + offset, LocalHeaderSize);
        if (!header.AsSpan().StartsWith("PK\u0003\u0004"u8))
            throw new InvalidDataException("its zip entry has no header");
        byte[] packed = file.Read(prefix + offset + LocalHeaderSize + U2(header, 26) + U2(header, 28), packedSize);
        byte[] bytes = U2(directory, entry + 10) switch
        {
            0 => packed,
            8 => Unpack(new DeflateStream(new MemoryStream(packed), CompressionMode.Decompress), size),
            var method => throw new InvalidDataException($"its zip entry uses the unsupported compression method {method}"),
        };
        return Crc32.HashToUInt32(bytes) == CrcOf(entry) ? bytes : throw new InvalidDataException("its zip entry fails its checksum");
    }

    public void Dispose() => file.Dispose();

    private (long End, long Size, long Offset) FindDirectory()
    {
        // The end record is last but for a comment, which few archives have.
        foreach (int reach in (ReadOnlySpan<int>)[EndSize, EndSize + ushort.MaxValue])
        {
            long start = Math.Max(0, file.Length - reach);
            byte[] tail = file.Read(start, file.Length - start);
            for (int at = tail.Length; (at = tail.AsSpan(0, at).LastIndexOf("PK\u0005\u0006"u8)) >= 0;)
            {
                if (at + EndSize <= tail.Length && at + EndSize + U2(tail, at + 20) <= tail.Length)
                    return FindZip64Directory(start + at) ?? (start + at, U4(tail, at + 12), U4(tail, at + 16));
            }
        }
        throw new InvalidDataException("it is not a zip file, or it is truncated");
    }

    private (long End, long Size, long Offset)? FindZip64Directory(long endRecord)
    {
        long start = endRecord - Zip64LocatorSize - Zip64EndSize;
        if (start < 0)
            return null;
        ReadOnlySpan<byte> records = file.Read(start, Zip64EndSize + Zip64LocatorSize);
        return records.StartsWith("PK\u0006\u0006"u8) && records[Zip64EndSize..].StartsWith("PK\u0006\u0007"u8)
            ? (start, I8(records, 40), I8(records, 48))
            : null;
    }

    private List<int> ListEntries()
    {
        List<int> entries = [];
        for (int entry = 0; entry < directory.Length;)
        {
            int size = RecordSize + U2(directory, entry + 28) + U2(directory, entry + 30) + U2(directory, entry + 32);
            if (!ByteReader.Slice(directory, entry, size).StartsWith("PK\u0001\u0002"u8))
                throw new InvalidDataException("its zip directory is damaged");
            entries.Add(entry);
            entry += size;
        }
        return entries;
    }

    private (long Size, long PackedSize, long Offset) ExtentOf(int entry)
    {
        Span<long> values = [U4(directory, entry + 24), U4(directory, entry + 20), U4(directory, entry + 42)];
        ReadOnlySpan<byte> extra = directory.AsSpan(entry + RecordSize + NameOf(entry).Length, U2(directory, entry + 30));
        // APPNOTE 4.5.3: the values that do not fit are, in this order, in the extra field with tag 1.
        for (int field = 0; field + 4 <= extra.Length; field += 4 + U2(extra, field + 2))
        {
            for (int i = 0, at = field + 4; U2(extra, field) == 1 && i < values.Length; i++)
            {
                if (values[i] != uint.MaxValue)
                    continue;
                values[i] = I8(extra, at);
                at += 8;
            }
        }
        return (values[0], values[1], values[2]);
    }
}
