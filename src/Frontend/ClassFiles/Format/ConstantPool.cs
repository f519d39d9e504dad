using System.Buffers.Binary;

namespace Tame.Frontend.ClassFiles;

/// <summary>JVMS 4.4.</summary>
internal enum ConstantTag : byte
{
    Utf8 = 1,
    Integer = 3,
    Float = 4,
    Long = 5,
    Double = 6,
    Class = 7,
    String = 8,
    FieldRef = 9,
    MethodRef = 10,
    InterfaceMethodRef = 11,
    NameAndType = 12,
    MethodHandle = 15,
    MethodType = 16,
    Dynamic = 17,
    InvokeDynamic = 18,
    Module = 19,
    Package = 20,
}

/// <summary>A class file's constants (JVMS 4.4), decoded on request. It keeps its own bytes, so that the code can be dropped.</summary>
internal sealed class ConstantPool
{
    private const uint Magic = 0xCAFEBABE;

    private readonly byte[] bytes;

    // Where each constant's tag is. Zero marks the unusable slots: no tag equals the first byte of the magic number.
    private readonly int[] offsets;

    /// <summary>Reads from the start of a class file to the end of its pool.</summary>
    public ConstantPool(ref ByteReader reader)
    {
        ReadOnlySpan<byte> file = reader.Rest;
        if (reader.U4() != Magic)
            throw new InvalidDataException("it is not a class file");
        reader.U2();
        MajorVersion = reader.U2();
        offsets = new int[reader.U2()];
        for (int i = 1; i < offsets.Length;)
        {
            offsets[i] = reader.Position;
            var tag = (ConstantTag)reader.U1();
            reader.Take(tag == ConstantTag.Utf8 ? reader.U2() : SizeOf(tag));
            i += SlotsOf(tag);
        }
        bytes = file[..reader.Position].ToArray();
    }

    public int MajorVersion { get; }

    /// <summary>The size after the tag, for every kind but <see cref="ConstantTag.Utf8"/>.</summary>
    public static int SizeOf(ConstantTag tag) => tag switch
    {
        ConstantTag.Class or ConstantTag.String or ConstantTag.MethodType or ConstantTag.Module or ConstantTag.Package => 2,
        ConstantTag.MethodHandle => 3,
        ConstantTag.Integer or ConstantTag.Float or (>= ConstantTag.FieldRef and <= ConstantTag.NameAndType) => 4,
        ConstantTag.Dynamic or ConstantTag.InvokeDynamic => 4,
        ConstantTag.Long or ConstantTag.Double => 8,
        _ => throw new InvalidDataException($"its constant pool has the unknown tag {(int)tag}"),
    };

    public static int SlotsOf(ConstantTag tag) => tag is ConstantTag.Long or ConstantTag.Double ? 2 : 1;

    public ReadOnlySpan<byte> Utf8(int index)
    {
        ReadOnlySpan<byte> entry = Entry(index, ConstantTag.Utf8);
        return entry.Slice(2, BinaryPrimitives.ReadUInt16BigEndian(entry));
    }

    /// <summary>The text that a class, string, module or package constant points to.</summary>
    public ReadOnlySpan<byte> Text(int index, ConstantTag tag) => Utf8(BinaryPrimitives.ReadUInt16BigEndian(Entry(index, tag)));

    /// <summary>In internal form: <c>java/util/Map$Entry</c>.</summary>
    public ReadOnlySpan<byte> ClassName(int index) => Text(index, ConstantTag.Class);

    public int Int32(int index) => BinaryPrimitives.ReadInt32BigEndian(Entry(index, ConstantTag.Integer));

    /// <summary>The value of a field with that descriptor (JVMS 4.7.2), or null if its type has no constants.</summary>
    public object? Value(int index, ReadOnlySpan<byte> descriptor) => (char)descriptor[0] switch
    {
        'Z' => Int32(index) != 0,
        'B' or 'S' or 'C' or 'I' => Int32(index),
        'J' => BinaryPrimitives.ReadInt64BigEndian(Entry(index, ConstantTag.Long)),
        'F' => BinaryPrimitives.ReadSingleBigEndian(Entry(index, ConstantTag.Float)),
        'D' => BinaryPrimitives.ReadDoubleBigEndian(Entry(index, ConstantTag.Double)),
        _ => descriptor.SequenceEqual("Ljava/lang/String;"u8) ? ModifiedUtf8.Decode(Text(index, ConstantTag.String)) : null,
    };

    private ReadOnlySpan<byte> Entry(int index, ConstantTag tag) =>
        index < offsets.Length && bytes[offsets[index]] == (byte)tag
            ? bytes.AsSpan(offsets[index] + 1)
            : throw new InvalidDataException($"constant #{index} should be of kind {tag}");
}
