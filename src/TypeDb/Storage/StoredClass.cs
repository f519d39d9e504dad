using System.Runtime.InteropServices;
using MessagePack;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

/// <summary>A class read back from the database. It needs no other class, and neither its source nor its jar.</summary>
internal sealed class StoredClass : ClassDeclaration
{
    private readonly object?[] constants;

    private StoredClass(ref MessagePackReader reader, ClassSymbol symbol, TypeStore store)
    {
        var decoder = new Decoder(symbol, store.Names, new TypeDecoder(store));
        Outline = decoder.ReadOutline(ref reader);
        MemberClasses = reader.ReadArray(decoder.ReadMemberClass);
        DirectSupers = reader.ReadArray(decoder.Types.ReadSymbol);
        PermittedSubclasses = reader.ReadArray(decoder.Types.ReadSymbol);
        Header = decoder.ReadHeader(ref reader);
        AnnotationTraits = decoder.ReadTraits(ref reader);
        Members = new(reader.ReadArray(decoder.ReadField), reader.ReadArray(decoder.ReadMethod))
        {
            RecordComponents = reader.ReadArray(decoder.ReadComponent),
        };
        constants = reader.ReadArray(ReadConstant);
    }

    public override ClassOutline Outline { get; }

    public override MemberClass[] MemberClasses { get; }

    public override ClassSymbol[] DirectSupers { get; }

    public override ClassHeader Header { get; }

    public override ClassMembers Members { get; }

    public override ClassSymbol[] PermittedSubclasses { get; }

    public override AnnotationTraits AnnotationTraits { get; }

    public static StoredClass Read(ReadOnlySpan<byte> blob, ClassSymbol symbol, TypeStore store) =>
        Blob.Read(blob, symbol.BinaryName.Hash, (ref MessagePackReader reader) => new StoredClass(ref reader, symbol, store));

    public override object? ConstantOf(FieldSymbol field) => constants[field.Ordinal];

    private static object? ReadConstant(ref MessagePackReader reader) => reader.TryReadNil() ? null : reader.NextCode switch
    {
        MessagePackCode.True or MessagePackCode.False => reader.ReadBoolean(),
        MessagePackCode.Int64 => reader.ReadInt64(),
        MessagePackCode.Float32 => reader.ReadSingle(),
        MessagePackCode.Float64 => reader.ReadDouble(),
        MessagePackCode.Bin8 or MessagePackCode.Bin16 or MessagePackCode.Bin32 =>
            new string(MemoryMarshal.Cast<byte, char>(reader.ReadSpan())),
        _ => (object)reader.ReadInt32(),
    };

    private sealed class Decoder(ClassSymbol symbol, NameTable names, TypeDecoder types)
    {
        public TypeDecoder Types => types;

        public ClassOutline ReadOutline(ref MessagePackReader reader) => new()
        {
            Symbol = symbol,
            Module = reader.ReadOptionalName(names),
            SimpleName = reader.ReadName(names),
            Kind = (ClassKind)reader.ReadByte(),
            Modifiers = (Modifiers)reader.ReadInt32(),
            Nesting = (Nesting)reader.ReadByte(),
            Enclosing = ReadOptionalClass(ref reader)?.Class,
            HasEnclosingInstance = reader.ReadBoolean(),
            TypeParameters = [.. types.ReadAll(ref reader).Cast<ClassVariable>()],
            Variances = reader.ReadSpan() is { IsEmpty: false } variances ? [.. MemoryMarshal.Cast<byte, Variance>(variances)] : null,
        };

        public ClassHeader ReadHeader(ref MessagePackReader reader) => new()
        {
            Bounds = reader.ReadArray(types.ReadBounds),
            Superclass = ReadOptionalClass(ref reader),
            Interfaces = reader.ReadArray(types.ReadClass),
            IsIncomplete = reader.ReadBoolean(),
        };

        public AnnotationTraits ReadTraits(ref MessagePackReader reader) => new(
            reader.ReadInt32() is >= 0 and int targets ? (AnnotationTargets)targets : null,
            (Retention)reader.ReadByte(),
            ReadOptionalClass(ref reader)?.Class,
            reader.ReadBoolean(),
            reader.ReadBoolean());

        public MemberClass ReadMemberClass(ref MessagePackReader reader) => new(reader.ReadName(names), types.ReadSymbol(ref reader));

        public FieldSymbol ReadField(ref MessagePackReader reader) =>
            new(symbol, reader.ReadName(names), (Modifiers)reader.ReadInt32(), types.Read(ref reader));

        public RecordComponent ReadComponent(ref MessagePackReader reader) => new(reader.ReadName(names), types.Read(ref reader));

        public MethodSymbol ReadMethod(ref MessagePackReader reader)
        {
            Name name = reader.ReadName(names);
            var modifiers = (Modifiers)reader.ReadInt32();
            LocalTypeVariable[] variables = types.Method = new LocalTypeVariable[reader.ReadArrayHeader()];
            for (int i = 0; i < variables.Length; i++)
                variables[i] = new LocalTypeVariable(reader.ReadName(names), i);
            foreach (LocalTypeVariable variable in variables)
                variable.Bounds = types.ReadBounds(ref reader);
            var type = new MethodType(variables, types.ReadAll(ref reader), types.Read(ref reader), types.ReadAll(ref reader));
            return new(symbol, name, modifiers, type);
        }

        private ClassType? ReadOptionalClass(ref MessagePackReader reader) => (ClassType?)types.ReadOptional(ref reader);
    }
}
