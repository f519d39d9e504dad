using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.InteropServices;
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

    public static void WriteName(this ref MessagePackWriter writer, Name? name)
    {
        if (name is null)
            writer.WriteNil();
        else
            writer.WriteString(name.Utf8);
    }

    public static Name? ReadOptionalName(this ref MessagePackReader reader, NameTable names) =>
        !reader.TryReadNil() && reader.TryReadStringSpan(out ReadOnlySpan<byte> utf8) ? names.Intern(utf8) : null;

    public static Name ReadName(this ref MessagePackReader reader, NameTable names) => reader.ReadOptionalName(names) ?? throw Damage();

    public static string ReadText(this ref MessagePackReader reader) => reader.ReadString() ?? throw Damage();

    public static ReadOnlySpan<byte> ReadSpan(this ref MessagePackReader reader) => (reader.ReadBytes() ?? throw Damage()).FirstSpan;

    /// <summary>Short keys are random, so they are packed raw. Like SQLite's own log, they are in the machine's byte order.</summary>
    public static void WriteKeys(ref MessagePackWriter writer, uint[] keys) => writer.Write(MemoryMarshal.AsBytes(keys.AsSpan()));

    public static uint[] ReadKeys(ref MessagePackReader reader) => MemoryMarshal.Cast<byte, uint>(reader.ReadSpan()).ToArray();

    public static void WriteArray<T>(this ref MessagePackWriter writer, ReadOnlySpan<T> items, BlobWriter<T> write)
    {
        writer.WriteArrayHeader(items.Length);
        foreach (T item in items)
            write(ref writer, item);
    }

    public static T[] ReadArray<T>(this ref MessagePackReader reader, BlobReader<T> read)
    {
        int length = reader.ReadArrayHeader();
        T[] items = length == 0 ? [] : new T[length];
        for (int i = 0; i < items.Length; i++)
            items[i] = read(ref reader);
        return items;
    }

    private static uint Checksum(ulong key, ReadOnlySpan<byte> payload) => (uint)StableHash.Mix(key, StableHash.Of(payload));
}
