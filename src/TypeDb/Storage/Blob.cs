using System.Buffers;
using System.Buffers.Binary;
using MessagePack;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

internal delegate void BlobWriter<in T>(ref MessagePackWriter writer, T value);

internal delegate T BlobReader<out T>(ref MessagePackReader reader);

/// <summary>
/// MessagePack followed by a checksum, because SQLite does not notice damage inside a value. The checksum covers the row's
/// key too, so a blob under a damaged key is refused as well.
/// </summary>
internal static class Blob
{
    private const int ChecksumLength = sizeof(uint);

    public static byte[] Write<T>(ArrayBufferWriter<byte> scratch, ulong key, T value, BlobWriter<T> write)
    {
        scratch.ResetWrittenCount();
        var writer = new MessagePackWriter(scratch);
        write(ref writer, value);
        writer.Flush();
        BinaryPrimitives.WriteUInt32LittleEndian(scratch.GetSpan(ChecksumLength), Checksum(key, scratch.WrittenSpan));
        scratch.Advance(ChecksumLength);
        return scratch.WrittenSpan.ToArray();
    }

    public static T Read<T>(ReadOnlySpan<byte> blob, ulong key, BlobReader<T> read)
    {
        if (!IsIntact(blob, key))
            throw Damage();
        var reader = new MessagePackReader(blob[..^ChecksumLength].ToArray());
        try
        {
            return read(ref reader);
        }
        catch (Exception exception) when (exception is MessagePackSerializationException or EndOfStreamException or OverflowException
            or ArgumentException or InvalidCastException or IndexOutOfRangeException)
        {
            throw Damage(exception);
        }
    }

    public static bool IsIntact(ReadOnlySpan<byte> blob, ulong key) =>
        blob.Length >= ChecksumLength
        && BinaryPrimitives.ReadUInt32LittleEndian(blob[^ChecksumLength..]) == Checksum(key, blob[..^ChecksumLength]);

    public static ulong KeyOf(string text) => StableHash.Of(System.Text.Encoding.UTF8.GetBytes(text));

    public static StorageException Damage(Exception? cause = null) => new(StorageFault.Damaged, "a stored value is damaged", cause);

    private static uint Checksum(ulong key, ReadOnlySpan<byte> payload) => (uint)StableHash.Mix(key, StableHash.Of(payload));
}
