using Tame.Frontend.Compilations;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Builds;

/// <summary>
/// Finds the files that need checking, from declarations alone. The facts that a changed file provides are fingerprinted again;
/// each that differs marks its readers, whose own facts are fingerprinted in turn, until nothing more differs.
/// </summary>
internal sealed class Invalidation(Edits edits, Compilation compilation, ResultStore results, SubjectRecorder recorder)
{
    private const string LibrariesChanged = "a library changed";

    private readonly KnownFile[] files = edits.Files;
    private readonly TypeStore store = compilation.Table.Store;
    private Dictionary<string, uint[]>? readsByPath;

    /// <summary>The files to check, by index, each with the reason.</summary>
    public Dictionary<int, string> Causes { get; } = [];

    public ChangedFacts Changed { get; } = new();

    private Dictionary<string, uint[]> ReadsByPath => readsByPath ??= results.ReadAllReads();

    public void Run(bool isFirstBuild, bool haveLibrariesChanged)
    {
        foreach (Edit edit in edits.All)
            Start(edit, isFirstBuild);
        if (!isFirstBuild)
        {
            MarkRivals();
            // The modules being compiled are the roots of the module graph, and hide compiled modules of the same names.
            Edit? ofModules =
                edits.All.Find(edit => SourceInput.IsModuleInfo(edit.Path) && (edit.Before?.Module ?? "") != (After(edit)?.Module ?? ""));
            if (ofModules is not null)
                MarkAll($"{ofModules.Describe(ofModules.Path)}, which changed the set of modules");
            if (haveLibrariesChanged || ofModules is not null)
                SuspectLibraries();
        }
        while (recorder.HasSuspects)
        {
            int known = Changed.Count;
            List<FactChange> changes = recorder.Update(compares: !isFirstBuild);
            changes.ForEach(Changed.Add);
            if (Changed.Count == known)
                continue;
            MarkReaders();
            if (known == 0)
                SuspectFilesWithErrors(changes[0].Origin);
        }
    }

    /// <summary>Marks every file that is not marked yet.</summary>
    public void MarkAll(string cause)
    {
        for (int i = 0; i < files.Length; i++)
            Mark(i, cause, cause);
    }

    private FileRecord? After(Edit edit) => edit.Index >= 0 ? files[edit.Index].Record : null;

    private void Start(Edit edit, bool isFirstBuild)
    {
        string origin = edit.Describe(edit.Path);
        FileRecord? after = After(edit);
        if (after is not null)
            Causes[edit.Index] = isFirstBuild ? "nothing was stored for these options and this version of Tame" : edit.Describe("it");
        foreach (FileRecord record in ((FileRecord?[])[edit.Before, after]).OfType<FileRecord>())
        {
            SuspectClasses(record, origin);
            recorder.Suspect(new(SubjectKind.Package, store.Names.Intern(record.Package)), origin);
            if (!SourceInput.IsModuleInfo(edit.Path))
                continue;
            recorder.Suspect(new(SubjectKind.Module, store.Names.Intern(record.Module)), origin);
            recorder.Suspect(new(SubjectKind.Module, KnownNames.Empty), origin);
        }
    }

    /// <summary>Which of two files a class belongs to is not a fact, but decides which of them reports the duplicate.</summary>
    private void MarkRivals()
    {
        var contested = new Dictionary<(string Package, string Class), Edit>();
        foreach (Edit edit in edits.All)
        {
            HashSet<(string, string)> names = [.. NamesOf(edit.Before)];
            names.SymmetricExceptWith(NamesOf(After(edit)));
            foreach ((string, string) name in names)
                contested.TryAdd(name, edit);
        }
        for (int i = 0; i < files.Length && contested.Count > 0; i++)
        {
            foreach ((string Package, string Class) name in NamesOf(files[i].Record))
            {
                if (contested.TryGetValue(name, out Edit? edit))
                    Mark(i, $"{edit.Describe(edit.Path)}, and both have declared class {name.Class}", edit.Describe(edit.Path));
            }
        }

        static IEnumerable<(string, string)> NamesOf(FileRecord? record) => record?.Classes.Select(name => (record.Package, name)) ?? [];
    }

    /// <summary>Whatever was read from a library may have changed, and whatever was looked for in vain may have appeared.</summary>
    private void SuspectLibraries()
    {
        foreach (Subject subject in Enum.GetValues<SubjectKind>().SelectMany(results.RecordedSubjects))
            recorder.Suspect(subject, LibrariesChanged);
        HashSet<uint> read = [.. ReadsByPath.Values.SelectMany(keys => keys)];
        foreach (Fact fact in compilation.LibrarySources.SelectMany(FactsOfExistence).Where(fact => read.Contains(fact.ShortKey)))
            recorder.Suspect(fact.About, LibrariesChanged);
        SuspectFilesWithErrors(LibrariesChanged);
    }

    /// <summary>Whoever looked for something in this library read one of these.</summary>
    private static IEnumerable<Fact> FactsOfExistence(IClassSource library)
    {
        foreach (ClassSymbol symbol in library.PossibleClasses)
        {
            yield return new(FactKind.Outline, symbol.BinaryName);
            yield return new(FactKind.Header, symbol.BinaryName);
            yield return new(FactKind.Package, symbol.Package);
        }
        foreach (ModuleDescriptor module in library.Modules)
            yield return new(FactKind.Module, module.Name);
    }

    private void MarkReaders()
    {
        for (int i = 0; i < files.Length; i++)
        {
            if (Causes.ContainsKey(i))
                continue;
            FileRecord record = files[i].Record;
            uint[] reads = ReadsByPath.GetValueOrDefault(record.Path)
                ?? throw new StorageException(StorageFault.Damaged, "a result is missing");
            if (Changed.FirstIn(reads) is { } change)
                Mark(i, $"{change.Origin}, which changed {change.Fact}", change.Origin);
        }
    }

    /// <summary>A check that stopped at an error may not have read all that the file's declarations depend on.</summary>
    private void SuspectFilesWithErrors(string origin)
    {
        foreach (KnownFile file in files.Where(file => Array.Exists(file.Record.Diagnostics, diagnostic => diagnostic.IsError)))
            SuspectClasses(file.Record, origin);
    }

    private void Mark(int index, string cause, string origin)
    {
        if (Causes.TryAdd(index, cause))
            SuspectClasses(files[index].Record, origin);
    }

    private void SuspectClasses(FileRecord record, string origin)
    {
        Name package = store.Names.Intern(record.Package);
        foreach (string name in record.Classes)
            recorder.Suspect(new(SubjectKind.Class, store.TopLevelClass(package, store.Names.Intern(name)).BinaryName), origin);
    }
}
