using System.Buffers;
using Tame.Frontend.Binding;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Compilations;

/// <summary>A file no longer holds what this build hashed. The build starts again.</summary>
internal sealed class SourceChangedException(string path) : Exception($"{path} changed while it was being checked");

/// <summary>
/// Reads, hashes and decodes source files. No text is kept, which keeps memory flat: a file is read again when it is needed
/// again, and must then have the same hash. Thread-safe.
/// </summary>
internal sealed class SourceReader(BuildSettings settings, NameTable names)
{
    /// <summary>The same input with its content in memory, if it can be read.</summary>
    public static SourceInput Hold(SourceInput input)
    {
        try
        {
            using var content = new Content(input);
            return input with { Stamp = 0, Content = content.Bytes.ToArray() };
        }
        catch (Exception exception) when (Failures.IsUnreadable(exception))
        {
            return input;
        }
    }

    /// <summary>Identifies a file's content. If that is new, the record has what the declaration pass found, and no result yet.</summary>
    public (KnownFile File, CompilationUnit? Tree) Examine(SourceInput input, KnownFile? before, SharedNodes shared)
    {
        var blank = new KnownFile(input, new FileRecord(input.Path, input.Stamp, 0, "", "", [], []));
        try
        {
            using var content = new Content(input);
            ulong hash = HashOf(content, input);
            if (before?.Record.ContentHash == hash)
                return (before with { Input = input, Record = before.Record with { Stamp = input.Stamp } }, null);
            CompilationUnit tree = ParseDeclarations(input, Decode(content, input), shared);
            FileRecord record = blank.Record with
            {
                ContentHash = hash,
                Module = SourceInput.IsModuleInfo(input.Path) ? tree.Module?.Name.Dotted(names).Text ?? "" : "",
                Package = tree.Package?.Name.Dotted(names).Text ?? "",
                Classes = Array.ConvertAll(tree.Classes, declared => declared.Name.Name.Text),
            };
            return (new KnownFile(input, record), tree);
        }
        catch (Exception exception)
        {
            DiagnosticRecord why = Failures.IsUnreadable(exception) ? Failures.Unreadable(exception.Message) : Failures.Fault(exception);
            return (blank.Failed(why), null);
        }
    }

    /// <summary>Runs <paramref name="use"/> on the file's text, which is valid only during the call.</summary>
    public T Read<T>(KnownFile file, Func<SourceText, T> use)
    {
        using Content content = Reopen(file);
        return HashOf(content, file.Input) == file.Record.ContentHash
            ? use(Decode(content, file.Input))
            : throw new SourceChangedException(file.Record.Path);
    }

    /// <summary>The file as the binder sees it. Without a tree, it is parsed if a check ever needs one of its classes.</summary>
    public SourceFile SourceOf(KnownFile file, CompilationUnit? tree = null)
    {
        FileRecord record = file.Record;
        return new SourceFile(
            record.Path,
            record.Module.Length == 0 ? null : names.Intern(record.Module),
            names.Intern(record.Package),
            Array.ConvertAll(record.Classes, names.Intern),
            () => tree ?? ParseAgain(file));
    }

    private CompilationUnit ParseAgain(KnownFile file) =>
        file.HasFailed ? new CompilationUnit(null, [], [], null) : Read(file, text => ParseDeclarations(file.Input, text));

    private static Content Reopen(KnownFile file)
    {
        try
        {
            return new Content(file.Input);
        }
        catch (Exception exception) when (Failures.IsUnreadable(exception))
        {
            throw new SourceChangedException(file.Record.Path);
        }
    }

    // Never zero. The same bytes mean something else in an unsaved text when files have another charset.
    private ulong HashOf(Content content, SourceInput input) =>
        Math.Max(1, StableHash.Of(content.Bytes.Span) ^ (input.IsUnsaved && settings.Encoding is not null ? 1UL : 0));

    private SourceText Decode(Content content, SourceInput input) =>
        SourceText.Decode(content.Bytes, input.IsUnsaved ? null : settings.Encoding);

    private CompilationUnit ParseDeclarations(SourceInput input, SourceText text, SharedNodes? shared = null) =>
        JavaParser.ParseDeclarations(text, Path.GetFileName(input.Path), names, settings.Language, shared);

    /// <summary>A file's bytes in a pooled buffer.</summary>
    private readonly struct Content : IDisposable
    {
        private readonly byte[]? rented;

        public Content(SourceInput input)
        {
            if (input.Content is { } held)
            {
                Bytes = held;
                return;
            }
            using var file = File.OpenHandle(input.FullPath, share: FileShare.ReadWrite | FileShare.Delete);
            long size = RandomAccess.GetLength(file);
            if (size > Limits.FileBytes)
                throw new IOException($"it has {size >> 20} MB, and the limit for a source file is {Limits.FileBytes >> 20} MB");
            rented = ArrayPool<byte>.Shared.Rent((int)size);
            int length = 0;
            while (length < size && RandomAccess.Read(file, rented.AsSpan(length, (int)size - length), length) is > 0 and int read)
                length += read;
            Bytes = rented.AsMemory(0, length);
        }

        public ReadOnlyMemory<byte> Bytes { get; }

        public void Dispose()
        {
            if (rented is not null)
                ArrayPool<byte>.Shared.Return(rented);
        }
    }
}
