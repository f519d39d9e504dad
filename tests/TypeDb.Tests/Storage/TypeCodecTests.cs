using System.Buffers;
using CsCheck;
using MessagePack;
using Tame.TypeDb.Storage;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Tests.Storage;

public sealed class TypeCodecTests
{
    private readonly TypeStore store = new();

    private Gen<JavaType> Types => Gen.Recursive<JavaType>((depth, part) => depth > 3 ? Leaves : Gen.OneOf(
        Leaves,
        part.Array[1, 3].Select(JavaType (arguments) => store.Parameterized(store.Class("p.Box"), arguments)),
        part.Select(JavaType (type) => store.Parameterized(store.Class("p.Box$In"), [], store.Parameterized(store.Class("p.Box"), [type]))),
        part.Select(JavaType (element) => store.Array(element)),
        Gen.Select(part.Null(), part.Null(), JavaType (upper, lower) => store.Wildcard(upper, lower)),
        part.Array[2, 3].Select(parts => store.Intersection(parts)),
        part.Array[2, 3].Select(parts => store.Union(parts)),
        Gen.Select(Gen.Enum<Quantifier>(), part, part.Null(), part, JavaType (quantifier, upper, lower, body) =>
            store.Quantified(quantifier, [new(upper, lower)], body))));

    private Gen<JavaType> Leaves => Gen.Int[0, Simplest.Length - 1].Select(index => Simplest[index]);

    private JavaType[] Simplest =>
    [
        PrimitiveType.Int, ClassType.String, store.Class("caf\u00e9.\u6f22").RawType, NullType.Instance, ErrorType.Instance,
        store.Variable(store.Class("p.Box"), 1, store.Names.Intern("T")), store.BoundVariable(1, 2), store.WildcardReference(1),
    ];

    [Fact]
    public void Every_shared_type_comes_back_as_the_same_handle() =>
        Types.Array[1, 4].Sample(types => Assert.Equal(types, Decode(Encode(types), key: 1)), iter: 500, threads: 1);

    [Fact]
    public void Any_damaged_byte_and_any_other_key_is_noticed() => Gen.Select(Types, Gen.Int.NonNegative, Gen.Byte[1, 255]).Sample(
        (type, position, flip) =>
        {
            byte[] blob = Encode([type]);
            Assert.Throws<StorageException>(() => Decode(blob, key: 2));
            Assert.Throws<StorageException>(() => Decode(blob[..(position % blob.Length)], key: 1));
            blob[position % blob.Length] ^= flip;
            Assert.Equal(StorageFault.Damaged, Assert.Throws<StorageException>(() => Decode(blob, key: 1)).Fault);
        },
        iter: 200,
        threads: 1);

    [Fact]
    public void A_type_that_belongs_to_one_check_is_refused() =>
        Assert.Throws<ArgumentException>(() => Encode([store.Array(new CapturedVariable(WildcardType.Unbounded))]));

    private static byte[] Encode(JavaType[] types) => Blob.Write(
        new ArrayBufferWriter<byte>(), 1, types, (ref MessagePackWriter writer, JavaType[] all) =>
            new TypeEncoder().Write(ref writer, all));

    private JavaType[] Decode(byte[] blob, ulong key) => Blob.Read(blob, key, new TypeDecoder(store).ReadAll);
}
