using System.Buffers;
using MessagePack;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Dependencies;

namespace Tame.TypeDb.Storage;

/// <summary>Turns results and declarations into rows. It belongs to one thread.</summary>
internal sealed class RowEncoder
{
    private readonly ArrayBufferWriter<byte> scratch = new(1 << 12);
    private readonly TypeEncoder types = new();
    private readonly ViewEncoder views = new();

    public ResultRow Result(FileRecord file, string cause, uint[] reads, IReadOnlyCollection<Relation> relations)
    {
        ulong key = Blob.KeyOf(file.Path);
        return new(
            file.Path,
            cause,
            Blob.Write(scratch, key, reads, BlobFields.WriteKeys),
            Blob.Write(scratch, key, relations, WriteRelations),
            views.Relations(relations),
            views.Diagnostics(file.Diagnostics));
    }

    /// <param name="declaration">A class that is not missing.</param>
    /// <param name="origin">The path of its source file, jar or JDK.</param>
    public ClassRow Class(ClassDeclaration declaration, string origin)
    {
        Types.Name name = declaration.Outline.Symbol.BinaryName;
        byte[] blob = Blob.Write(scratch, name.Hash, declaration, new DeclarationEncoder(types).WriteClass);
        return new(name, origin, views.Outline(declaration), blob, views.Members(declaration.Members));
    }

    private void WriteRelations(ref MessagePackWriter writer, IReadOnlyCollection<Relation> relations) =>
        RecordCodec.WriteRelations(ref writer, relations, types);
}
