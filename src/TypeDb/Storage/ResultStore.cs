using System.Buffers;
using MessagePack;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Dependencies;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

/// <summary>The files, results and fingerprints of one configuration. Use it inside a transaction.</summary>
internal sealed class ResultStore(Database database, long configuration, TypeStore types)
{
    private readonly ArrayBufferWriter<byte> scratch = new(1 << 12);

    /// <summary>Sorted by path.</summary>
    public List<FileRecord> ReadFiles()
    {
        var files = new List<FileRecord>();
        string path = "";
        BlobReader<FileRecord> read = (ref MessagePackReader reader) => RecordCodec.ReadFile(ref reader, path);
        for (Statement row = Prepare("SELECT path, state FROM tame_files WHERE configuration = ?"); row.Step();)
        {
            path = row.Text(0);
            files.Add(Blob.Read(row.Bytes(1), StableHash.Of(row.Bytes(0)), read));
        }
        // SQLite orders by UTF-8 bytes, which differs beyond the basic plane.
        files.Sort((a, b) => string.CompareOrdinal(a.Path, b.Path));
        return files;
    }

    public void Write(FileRecord file) => Prepare("INSERT OR REPLACE INTO tame_files VALUES (?, ?, ?)")
        .Bind(file.Path).BindBlob(Blob.Write(scratch, Blob.KeyOf(file.Path), file, RecordCodec.WriteFile)).Run();

    public void Write(ResultRow row) => Prepare("INSERT OR REPLACE INTO tame_results VALUES (?, ?, ?, ?, ?, ?, ?)")
        .Bind(row.Path).Bind(row.Cause).BindBlob(row.Reads).BindBlob(row.Relations).BindText(row.RelationsJson)
        .BindText(row.DiagnosticsJson).Run();

    public void DeleteFile(string path)
    {
        Prepare("DELETE FROM tame_files WHERE configuration = ? AND path = ?").Bind(path).Run();
        Prepare("DELETE FROM tame_results WHERE configuration = ? AND path = ?").Bind(path).Run();
    }

    /// <summary>The short keys of the facts that each file's result read.</summary>
    public Dictionary<string, uint[]> ReadAllReads()
    {
        var reads = new Dictionary<string, uint[]>();
        for (Statement row = Prepare("SELECT path, reads FROM tame_results WHERE configuration = ?"); row.Step();)
            reads[row.Text(0)] = Blob.Read(row.Bytes(1), StableHash.Of(row.Bytes(0)), BlobFields.ReadKeys);
        return reads;
    }

    /// <summary>The relations that a file used when it was last checked.</summary>
    public Relation[] ReadRelations(string path)
    {
        Statement row = Prepare("SELECT relations FROM tame_results WHERE configuration = ? AND path = ?").Bind(path);
        return row.Step()
            ? Blob.Read(row.Bytes(0), Blob.KeyOf(path), (ref reader) => RecordCodec.ReadRelations(ref reader, new TypeDecoder(types)))
            : [];
    }

    public bool HasRecord(Subject subject) =>
        Prepare("SELECT 1 FROM tame_subjects WHERE configuration = ? AND kind = ? AND name = ?", subject).Step();

    public SubjectRecord? ReadRecord(Subject subject)
    {
        Statement row = Prepare("SELECT facts FROM tame_subjects WHERE configuration = ? AND kind = ? AND name = ?", subject);
        return row.Step()
            ? Blob.Read(row.Bytes(0), subject.Name.Hash, (ref reader) => RecordCodec.ReadFacts(ref reader, subject, types.Names))
            : null;
    }

    /// <summary>Deletes the record when it has no facts.</summary>
    public void Write(SubjectRecord record)
    {
        if (record.Facts.Count == 0)
        {
            Prepare("DELETE FROM tame_subjects WHERE configuration = ? AND kind = ? AND name = ?", record.Subject).Run();
            return;
        }
        Prepare("INSERT OR REPLACE INTO tame_subjects VALUES (?, ?, ?, ?, ?)", record.Subject)
            .Bind(record.IsFromSource ? 1 : 0)
            .BindBlob(Blob.Write(scratch, record.Subject.Name.Hash, record, RecordCodec.WriteFacts)).Run();
    }

    /// <summary>The subjects of one kind that have a record, without the classes of source files.</summary>
    public List<Subject> RecordedSubjects(SubjectKind kind)
    {
        var subjects = new List<Subject>();
        Statement row = Prepare("SELECT name FROM tame_subjects WHERE configuration = ? AND kind = ? AND NOT from_source").Bind((int)kind);
        while (row.Step())
            subjects.Add(new(kind, types.Names.Intern(row.Bytes(0))));
        return subjects;
    }

    private Statement Prepare(string sql) => database.Prepare(sql).Bind(configuration);

    private Statement Prepare(string sql, Subject subject) => Prepare(sql).Bind((int)subject.Kind).BindText(subject.Name.Utf8);
}
