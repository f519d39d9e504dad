using System.IO.Compression;
using static Tame.Frontend.ClassFiles.BinaryFile;

namespace Tame.Frontend.ClassFiles;

/// <summary>Undoes <c>jlink --compress</c>, which wraps a resource in layers that each name their method.</summary>
internal static class ImageCompression
{
    private const uint Magic = 0xCAFEFAFA;
    private const int HeaderSize = 29;
    private const int MaxLayers = 8;

    // The tags that string sharing adds to a constant pool.
    private const ConstantTag SharedString = (ConstantTag)23;
    private const ConstantTag SharedDescriptor = (ConstantTag)25;

    public static byte[] Expand(byte[] bytes, ImageIndex index)
    {
        for (int layer = 0; layer < MaxLayers && bytes.Length >= HeaderSize && U4(bytes, 0) == Magic; layer++)
        {
            bytes = ModifiedUtf8.Decode(index.StringAt(U4(bytes, 20))) switch
            {
                "zip" => Unpack(new ZLibStream(new MemoryStream(bytes[HeaderSize..]), CompressionMode.Decompress), I8(bytes, 12)),
                "compact-cp" => RestoreStrings(new ByteReader(bytes.AsSpan(HeaderSize)), index),
                var method => throw new InvalidDataException($"it is compressed by the unknown method '{method}'"),
            };
        }
        return bytes;
    }

    /// <summary>Puts back the constant pool's texts, which were moved to the image's strings.</summary>
    private static byte[] RestoreStrings(ByteReader reader, ImageIndex index)
    {
        List<byte> restored = [.. reader.Take(8)];
        int count = reader.U2();
        restored.AddRange((byte)(count >> 8), (byte)count);
        for (int i = 1; i < count && restored.Count <= MaxEntrySize;)
        {
            var tag = (ConstantTag)reader.U1();
            i += ConstantPool.SlotsOf(tag);
            if (tag is not (ConstantTag.Utf8 or SharedString or SharedDescriptor))
            {
                restored.Add((byte)tag);
                restored.AddRange(reader.Take(ConstantPool.SizeOf(tag)));
                continue;
            }
            ReadOnlySpan<byte> text = tag switch
            {
                SharedString => index.StringAt(ReadNumber(ref reader)),
                SharedDescriptor => RestoreDescriptor(ref reader, index),
                _ => reader.Take(reader.U2()),
            };
            restored.AddRange((byte)ConstantTag.Utf8, (byte)(text.Length >> 8), (byte)text.Length);
            restored.AddRange(text);
        }
        restored.AddRange(reader.Rest);
        return [.. restored];
    }

    /// <summary>A descriptor is stored without its class names; a package and a simple name follow for each <c>L</c>.</summary>
    private static byte[] RestoreDescriptor(ref ByteReader reader, ImageIndex index)
    {
        ReadOnlySpan<byte> shape = index.StringAt(ReadNumber(ref reader));
        var parts = new ByteReader(reader.Take(ReadNumber(ref reader)));
        List<byte> text = [];
        foreach (byte unit in shape)
        {
            text.Add(unit);
            if (unit != 'L' || parts.Rest.IsEmpty || text.Count > ushort.MaxValue)
                continue;
            ReadOnlySpan<byte> package = index.StringAt(ReadNumber(ref parts));
            text.AddRange(package);
            text.AddRange(package.IsEmpty ? [] : "/"u8);
            text.AddRange(index.StringAt(ReadNumber(ref parts)));
        }
        return [.. text];
    }

    /// <summary>Four bytes or, if the top bit is set, as many as the next two bits say.</summary>
    private static int ReadNumber(ref ByteReader reader)
    {
        int head = reader.U1();
        (int value, int length) = head >= 0x80 ? (head & 0x1F, (head >> 5) & 3) : (head, 4);
        foreach (byte digit in reader.Take(length - 1))
            value = (value << 8) | digit;
        return value;
    }
}
