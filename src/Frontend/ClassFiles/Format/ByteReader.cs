using System.Buffers.Binary;

namespace Tame.Frontend.ClassFiles;

/// <summary>Reads big-endian values (JVMS 4). Reading past the end throws <see cref="InvalidDataException"/>.</summary>
internal ref struct ByteReader(ReadOnlySpan<byte> bytes)
{
    private readonly ReadOnlySpan<byte> bytes = bytes;

    public int Position { get; private set; }

    public readonly ReadOnlySpan<byte> Rest => bytes[Position..];

    /// <summary>A slice whose place comes from untrusted data.</summary>
    public static ReadOnlySpan<byte> Slice(ReadOnlySpan<byte> bytes, long start, long length) =>
        start >= 0 && length >= 0 && length <= bytes.Length - start
            ? bytes.Slice((int)start, (int)length)
            : throw new InvalidDataException("it is truncated");

    public byte U1() => Take(1)[0];

    public ushort U2() => BinaryPrimitives.ReadUInt16BigEndian(Take(2));

    public uint U4() => BinaryPrimitives.ReadUInt32BigEndian(Take(4));

    public ReadOnlySpan<byte> Take(long count)
    {
        ReadOnlySpan<byte> taken = Slice(bytes, Position, count);
        Position += taken.Length;
        return taken;
    }
}
