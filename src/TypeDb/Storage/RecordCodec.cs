using System.Runtime.InteropServices;
using MessagePack;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Dependencies;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

/// <summary>The blobs of files, libraries, fingerprints and relations.</summary>
internal static class RecordCodec
{
    public static void WriteFile(ref MessagePackWriter writer, FileRecord file)
    {
        writer.Write(file.Stamp);
        writer.Write(file.ContentHash);
        writer.Write(file.Module);
        writer.Write(file.Package);
        writer.WriteArray(file.Classes, static (ref MessagePackWriter writer, string name) => writer.Write(name));
        writer.WriteArray<DiagnosticRecord>(file.Diagnostics, WriteDiagnostic);
    }

    public static FileRecord ReadFile(ref MessagePackReader reader, string path) => new(
        path, reader.ReadUInt64(), reader.ReadUInt64(), reader.ReadText(), reader.ReadText(),
        reader.ReadArray(BlobFields.ReadText), reader.ReadArray(ReadDiagnostic));

    public static void WriteLibraries(ref MessagePackWriter writer, LibraryRecord libraries)
    {
        writer.Write(libraries.Fingerprint);
        writer.Write(libraries.HasNotices);
        writer.Write(libraries.Stamp);
    }

    public static LibraryRecord ReadLibraries(ref MessagePackReader reader) =>
        new(reader.ReadUInt64(), reader.ReadBoolean(), reader.ReadSpan().ToArray());

    public static void WriteFacts(ref MessagePackWriter writer, SubjectRecord record)
    {
        writer.Write(record.IsFromSource);
        writer.WriteArray(CollectionsMarshal.AsSpan(record.Facts), static (ref MessagePackWriter writer, Fingerprint print) =>
        {
            writer.Write((int)print.Fact.Kind);
            writer.WriteName(print.Fact.Member);
            writer.Write(print.Value);
        });
    }

    public static SubjectRecord ReadFacts(ref MessagePackReader reader, Subject subject, NameTable names) => new(
        subject,
        reader.ReadBoolean(),
        [.. reader.ReadArray((ref MessagePackReader reader) =>
            new Fingerprint(new((FactKind)reader.ReadByte(), subject.Name, reader.ReadOptionalName(names)), reader.ReadUInt64()))]);

    public static void WriteRelations(ref MessagePackWriter writer, IReadOnlyCollection<Relation> relations, TypeEncoder types)
    {
        types.StartBlob();
        writer.WriteArrayHeader(relations.Count);
        foreach ((RelationKey key, RelationAnswer answer, uint[] reads) in relations)
        {
            writer.Write((int)key.Kind);
            types.Write(ref writer, key.Left);
            types.Write(ref writer, key.Right);
            writer.Write(answer.Holds);
            types.Write(ref writer, answer.Join);
            BlobFields.WriteKeys(ref writer, reads);
        }
    }

    public static Relation[] ReadRelations(ref MessagePackReader reader, TypeDecoder types) =>
        reader.ReadArray((ref MessagePackReader reader) => new Relation(
            new((RelationKind)reader.ReadByte(), types.Read(ref reader), types.Read(ref reader)),
            new(reader.ReadBoolean(), types.ReadOptional(ref reader), IsFinal: true),
            BlobFields.ReadKeys(ref reader)));

    private static void WriteDiagnostic(ref MessagePackWriter writer, DiagnosticRecord diagnostic)
    {
        writer.Write(diagnostic.Line);
        writer.Write(diagnostic.Column);
        writer.Write(diagnostic.EndLine);
        writer.Write(diagnostic.EndColumn);
        writer.Write(diagnostic.IsError);
        writer.Write(diagnostic.Code);
        writer.Write(diagnostic.Message);
        writer.Write(diagnostic.Excerpt);
        writer.Write(diagnostic.ExcerptColumn);
    }

    private static DiagnosticRecord ReadDiagnostic(ref MessagePackReader reader) => new(
        reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(),
        reader.ReadBoolean(), reader.ReadText(), reader.ReadText(), reader.ReadText(), reader.ReadInt32());
}
