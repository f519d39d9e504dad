using MessagePack;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

/// <summary>How a stored type begins. A number from <see cref="FirstRepeat"/> on repeats an earlier type of the same blob.</summary>
internal enum TypeTag
{
    None = 0,
    Primitive = 1,
    Raw = 2,
    Parameterized = 3,
    Array = 4,
    ClassVariable = 5,
    MethodVariable = 6,
    Wildcard = 7,
    Null = 8,
    Error = 9,
    Intersection = 10,
    Union = 11,
    Quantified = 12,
    BoundVariable = 13,
    WildcardReference = 14,
    FirstRepeat = 24,
}

/// <summary>Writes the types of one blob. They are shared, or mention only the variables of <see cref="Method"/>.</summary>
internal sealed class TypeEncoder
{
    private readonly Dictionary<JavaType, int> written = [];

    public LocalTypeVariable[] Method { get; set; } = [];

    public void StartBlob() => written.Clear();

    public void Write(ref MessagePackWriter writer, JavaType? type)
    {
        if (type is not null && written.TryGetValue(type, out int index))
        {
            writer.Write((int)TypeTag.FirstRepeat + index);
            return;
        }
        WriteParts(ref writer, type);
        if (type is not null)
            written.Add(type, written.Count);
    }

    public void Write(ref MessagePackWriter writer, ReadOnlySpan<JavaType> types)
    {
        writer.WriteArrayHeader(types.Length);
        foreach (JavaType type in types)
            Write(ref writer, type);
    }

    public void WriteBounds(ref MessagePackWriter writer, Bounds bounds)
    {
        Write(ref writer, bounds.Upper);
        Write(ref writer, bounds.Lower);
    }

    private void WriteParts(ref MessagePackWriter writer, JavaType? type)
    {
        writer.Write((int)TagOf(type));
        switch (type)
        {
            case PrimitiveType primitive:
                writer.Write((int)primitive.Primitive);
                break;
            case ClassType { IsParameterized: false } raw:
                writer.WriteName(raw.Class.BinaryName);
                break;
            case ClassType parameterized:
                Write(ref writer, parameterized.Class.RawType);
                Write(ref writer, parameterized.Arguments);
                Write(ref writer, parameterized.Outer);
                break;
            case ArrayType array:
                Write(ref writer, array.Element);
                break;
            case ClassVariable variable:
                Write(ref writer, variable.Owner.RawType);
                writer.Write(variable.Index);
                writer.WriteName(variable.Name);
                break;
            case LocalTypeVariable variable:
                writer.Write(Array.IndexOf(Method, variable));
                break;
            case WildcardType wildcard:
                Write(ref writer, wildcard.Upper);
                Write(ref writer, wildcard.Lower);
                break;
            case CompoundType compound:
                Write(ref writer, compound.Parts);
                break;
            case QuantifiedType quantified:
                writer.Write((int)quantified.Quantifier);
                writer.WriteArray<Bounds>(quantified.Variables, WriteBounds);
                Write(ref writer, quantified.Body);
                break;
            case BoundVariable bound:
                writer.Write(bound.Depth);
                writer.Write(bound.Index);
                break;
            case WildcardReference reference:
                writer.Write(reference.Depth);
                break;
        }
    }

    private TypeTag TagOf(JavaType? type) => type switch
    {
        null => TypeTag.None,
        PrimitiveType => TypeTag.Primitive,
        ClassType { Class.IsLocal: false } classType => classType.IsParameterized ? TypeTag.Parameterized : TypeTag.Raw,
        ArrayType => TypeTag.Array,
        ClassVariable => TypeTag.ClassVariable,
        LocalTypeVariable variable when Array.IndexOf(Method, variable) >= 0 => TypeTag.MethodVariable,
        WildcardType => TypeTag.Wildcard,
        NullType => TypeTag.Null,
        ErrorType => TypeTag.Error,
        IntersectionType => TypeTag.Intersection,
        UnionType => TypeTag.Union,
        QuantifiedType => TypeTag.Quantified,
        BoundVariable => TypeTag.BoundVariable,
        WildcardReference => TypeTag.WildcardReference,
        _ => throw new ArgumentException($"The type {type} belongs to one check and cannot be stored.", nameof(type)),
    };
}

/// <summary>Reads the types of one blob.</summary>
internal sealed class TypeDecoder(TypeStore store)
{
    private readonly List<JavaType> read = [];

    public LocalTypeVariable[] Method { get; set; } = [];

    public JavaType Read(ref MessagePackReader reader) => ReadOptional(ref reader) ?? throw Blob.Damage();

    public JavaType[] ReadAll(ref MessagePackReader reader) => reader.ReadArray(Read);

    public ClassType ReadClass(ref MessagePackReader reader) => (ClassType)Read(ref reader);

    public ClassSymbol ReadSymbol(ref MessagePackReader reader) => ReadClass(ref reader).Class;

    public Bounds ReadBounds(ref MessagePackReader reader) => new(Read(ref reader), ReadOptional(ref reader));

    public JavaType? ReadOptional(ref MessagePackReader reader)
    {
        var tag = (TypeTag)reader.ReadInt32();
        if (tag == TypeTag.None)
            return null;
        if (tag >= TypeTag.FirstRepeat)
            return read[tag - TypeTag.FirstRepeat];
        JavaType type = tag switch
        {
            TypeTag.Primitive => PrimitiveType.Of((PrimitiveKind)reader.ReadByte()),
            TypeTag.Raw => store.Class(reader.ReadName(store.Names)).RawType,
            TypeTag.Parameterized => store.Parameterized(ReadSymbol(ref reader), ReadAll(ref reader), (ClassType?)ReadOptional(ref reader)),
            TypeTag.Array => store.Array(Read(ref reader)),
            TypeTag.ClassVariable => store.Variable(ReadSymbol(ref reader), reader.ReadInt32(), reader.ReadName(store.Names)),
            TypeTag.MethodVariable => Method[reader.ReadInt32()],
            TypeTag.Wildcard => store.Wildcard(ReadOptional(ref reader), ReadOptional(ref reader)),
            TypeTag.Null => NullType.Instance,
            TypeTag.Error => ErrorType.Instance,
            TypeTag.Intersection => store.Intersection(ReadAll(ref reader)),
            TypeTag.Union => store.Union(ReadAll(ref reader)),
            TypeTag.Quantified => store.Quantified((Quantifier)reader.ReadByte(), reader.ReadArray(ReadBounds), Read(ref reader)),
            TypeTag.BoundVariable => store.BoundVariable(reader.ReadInt32(), reader.ReadInt32()),
            TypeTag.WildcardReference => store.WildcardReference(reader.ReadInt32()),
            _ => throw Blob.Damage(),
        };
        read.Add(type);
        return type;
    }
}
