using System.Runtime.InteropServices;
using MessagePack;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

/// <summary>The values that blobs are made of, beyond those that MessagePack has.</summary>
internal static class BlobFields
{
    public static void WriteName(this ref MessagePackWriter writer, Name? name)
    {
        if (name is null)
            writer.WriteNil();
        else
            writer.WriteString(name.Utf8);
    }

    public static Name? ReadOptionalName(this ref MessagePackReader reader, NameTable names) =>
        !reader.TryReadNil() && reader.TryReadStringSpan(out ReadOnlySpan<byte> utf8) ? names.Intern(utf8) : null;

    public static Name ReadName(this ref MessagePackReader reader, NameTable names) =>
        reader.ReadOptionalName(names) ?? throw Blob.Damage();

    public static string ReadText(this ref MessagePackReader reader) => reader.ReadString() ?? throw Blob.Damage();

    public static ReadOnlySpan<byte> ReadSpan(this ref MessagePackReader reader) => (reader.ReadBytes() ?? throw Blob.Damage()).FirstSpan;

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
}
