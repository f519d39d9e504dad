using static Tame.Frontend.ClassFiles.BinaryFile;

namespace Tame.Frontend.ClassFiles;

/// <summary>A resource of a run-time image. The parts of its name, <c>/module/parent/base.extension</c>, are offsets of strings.</summary>
internal readonly record struct ImageLocation(long Module, long Parent, long Base, long Extension, long Offset, long PackedSize, long Size);

/// <summary>
/// The index at the start of a run-time image (a jimage): a header, a perfect hash table in two arrays, the resources'
/// attributes, and strings. Damage throws <see cref="InvalidDataException"/>.
/// </summary>
internal readonly ref struct ImageIndex
{
    public const int HeaderSize = 28;

    private const uint Magic = 0xCAFEDADA;
    private const int HashMultiplier = 0x01000193;

    private readonly ReadOnlySpan<byte> redirects;
    private readonly ReadOnlySpan<byte> offsets;
    private readonly ReadOnlySpan<byte> locations;
    private readonly ReadOnlySpan<byte> strings;

    public ImageIndex(ReadOnlySpan<byte> bytes)
    {
        var reader = new ByteReader(bytes[HeaderSize..]);
        redirects = reader.Take(4L * U4(bytes, 16));
        offsets = reader.Take(redirects.Length);
        locations = reader.Take(U4(bytes, 20));
        strings = reader.Take(U4(bytes, 24));
    }

    public int Count => offsets.Length / 4;

    public ImageLocation this[long slot] => LocationAt(U4(offsets, 4 * slot));

    /// <summary>The size of the whole index, which the resources follow.</summary>
    public static long SizeOf(ReadOnlySpan<byte> header)
    {
        if (U4(header, 0) != Magic)
            throw new InvalidDataException("it is not a little-endian Java run-time image");
        if (U2(header, 6) != 1)
            throw new InvalidDataException($"it has the unknown format version {U2(header, 6)}");
        return HeaderSize + (8L * U4(header, 16)) + U4(header, 20) + U4(header, 24);
    }

    public ImageLocation? Find(ReadOnlySpan<byte> name)
    {
        int redirect = Count == 0 ? 0 : (int)U4(redirects, 4L * SlotOf(name, HashMultiplier));
        if (redirect == 0)
            return null;
        // The table is perfect only for the names in it: any other name leads to some other resource.
        ImageLocation location = this[redirect < 0 ? ~redirect : SlotOf(name, redirect)];
        bool hasAllParts = Consume(ref name, "/"u8, location.Module, "/"u8)
            && Consume(ref name, [], location.Parent, "/"u8)
            && Consume(ref name, [], location.Base, [])
            && Consume(ref name, "."u8, location.Extension, []);
        return hasAllParts && name.IsEmpty ? location : null;
    }

    public ImageLocation LocationAt(long offset)
    {
        Span<long> values = stackalloc long[32];
        var reader = new ByteReader(ByteReader.Slice(locations, offset, locations.Length - offset));
        // Each attribute is a byte with its kind and its length less one, then its value. Kind zero ends the list.
        while (reader.U1() is var head && head >> 3 != 0)
        {
            foreach (byte digit in reader.Take((head & 7) + 1))
                values[head >> 3] = (values[head >> 3] << 8) | digit;
        }
        return new ImageLocation(values[1], values[2], values[3], values[4], values[5], values[6], values[7]);
    }

    /// <summary>In modified UTF-8.</summary>
    public ReadOnlySpan<byte> StringAt(long offset)
    {
        ReadOnlySpan<byte> rest = ByteReader.Slice(strings, offset, strings.Length - offset);
        return ByteReader.Slice(rest, 0, rest.IndexOf((byte)0));
    }

    private int SlotOf(ReadOnlySpan<byte> name, int seed)
    {
        foreach (byte unit in name)
            seed = (seed * HashMultiplier) ^ unit;
        return (seed & int.MaxValue) % Count;
    }

    /// <summary>Takes one part of a name, with its punctuation, off the front. An empty part has no punctuation.</summary>
    private bool Consume(scoped ref ReadOnlySpan<byte> name, ReadOnlySpan<byte> before, long part, ReadOnlySpan<byte> after)
    {
        ReadOnlySpan<byte> text = StringAt(part);
        if (text.IsEmpty)
            return true;
        if (!name.StartsWith(before) || !name[before.Length..].StartsWith(text) || !name[(before.Length + text.Length)..].StartsWith(after))
            return false;
        name = name[(before.Length + text.Length + after.Length)..];
        return true;
    }
}
