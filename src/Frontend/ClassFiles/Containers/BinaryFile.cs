using System.Buffers.Binary;
using Microsoft.Win32.SafeHandles;

namespace Tame.Frontend.ClassFiles;

/// <summary>
/// A file read at positions, by any thread. It is not mapped: a build tool may rewrite a jar at any time, and touching
/// the lost part of a mapped file kills the process.
/// </summary>
internal sealed class BinaryFile : IDisposable
{
    /// <summary>The largest class file or manifest, packed or unpacked.</summary>
    public const int MaxEntrySize = 32 << 20;

    public BinaryFile(string path)
    {
        // Opening a named pipe would wait for a writer. Like an empty file, it has no length.
        var file = new FileInfo(path);
        if ((file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is FileInfo { Length: 0 })
            throw new InvalidDataException("it is empty");
        Handle = File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        Length = RandomAccess.GetLength(Handle);
    }

    public SafeFileHandle Handle { get; }

    public long Length { get; }

    public static byte[] ReadAll(string path)
    {
        using var file = new BinaryFile(path);
        return file.Read(0, file.Length);
    }

    public static ushort U2(ReadOnlySpan<byte> bytes, long at) => BinaryPrimitives.ReadUInt16LittleEndian(ByteReader.Slice(bytes, at, 2));

    public static uint U4(ReadOnlySpan<byte> bytes, long at) => BinaryPrimitives.ReadUInt32LittleEndian(ByteReader.Slice(bytes, at, 4));

    public static long I8(ReadOnlySpan<byte> bytes, long at) => BinaryPrimitives.ReadInt64LittleEndian(ByteReader.Slice(bytes, at, 8));

    /// <summary>Unpacks exactly <paramref name="size"/> bytes, so a stream without end costs no more than its declared size.</summary>
    public static byte[] Unpack(Stream stream, long size)
    {
        using (stream)
        {
            byte[] bytes = Allocate(size, MaxEntrySize);
            return stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == size && stream.ReadByte() < 0
                ? bytes
                : throw new InvalidDataException("it does not unpack to its declared size");
        }
    }

    public byte[] Read(long offset, long length, int limit = MaxEntrySize)
    {
        if (offset < 0 || length > Length - offset)
            throw new InvalidDataException("it is truncated");
        byte[] bytes = Allocate(length, limit);
        for (int done = 0; done < bytes.Length;)
        {
            int count = RandomAccess.Read(Handle, bytes.AsSpan(done), offset + done);
            done += count > 0 ? count : throw new InvalidDataException("it was truncated while it was open");
        }
        return bytes;
    }

    public void Dispose() => Handle.Dispose();

    private static byte[] Allocate(long size, int limit) => (ulong)size <= (ulong)limit
        ? GC.AllocateUninitializedArray<byte>((int)size)
        : throw new InvalidDataException($"it is larger than the limit of {limit >> 20} MB");
}
