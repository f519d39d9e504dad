using Tame.Frontend.Compilations;
using Tame.Frontend.Syntax;
using Tame.Scheduler;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Builds;

/// <summary>How a file came to differ from its record.</summary>
internal enum EditKind
{
    Added,
    Edited,
    Deleted,

    /// <summary>Its last check failed, so it is tried again.</summary>
    Retried,

    /// <summary>Its text is the same, but a module declaration above it is not.</summary>
    MovedToAnotherModule,
}

/// <summary>One changed file. <paramref name="Index"/> is its place among the current files; negative if it was deleted.</summary>
internal sealed record Edit(EditKind Kind, string Path, int Index, FileRecord? Before)
{
    public string Describe(string subject) => subject + Kind switch
    {
        EditKind.Added => " was added",
        EditKind.Edited => " was edited",
        EditKind.Deleted => " was deleted",
        EditKind.Retried => " could not be checked the time before",
        _ => " moved to another module",
    };
}

/// <summary>
/// The difference between the files of the last build and the current ones. Finding it runs the declaration pass on changed files.
/// </summary>
internal sealed class Edits
{
    private const int ChunkSize = 4;

    private readonly SourceReader reader;

    /// <param name="before">The last build.</param>
    /// <param name="inputs">The current files, sorted by path.</param>
    /// <param name="context">The workspace.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public Edits(Baseline before, List<SourceInput> inputs, BuildContext context, CancellationToken cancellation)
    {
        reader = context.Reader;
        Files = new KnownFile[inputs.Count];
        List<(int Index, KnownFile? Before)> suspects = Align(before, inputs);
        (KnownFile File, CompilationUnit? Tree)[] examined = context.Pool.Map(
            suspects,
            ChunkSize,
            () => new SharedNodes(),
            (suspect, shared) => reader.Examine(inputs[suspect.Index], suspect.Before, shared),
            cancellation);
        var trees = new Dictionary<int, CompilationUnit>();
        for (int i = 0; i < examined.Length; i++)
        {
            (int index, KnownFile? old) = suspects[i];
            KnownFile file = Files[index] = examined[i].File;
            if (examined[i].Tree is { } tree)
                trees.Add(index, tree);
            if (old is null)
                All.Add(new(EditKind.Added, file.Record.Path, index, null));
            else if (old.HasFailed || old.Record.ContentHash != file.Record.ContentHash)
                All.Add(new(old.HasFailed ? EditKind.Retried : EditKind.Edited, file.Record.Path, index, old.Record));
            else if (old.Record.Stamp != file.Record.Stamp)
                Restamped.Add(index);
        }
        if (All.Count > 0)
            AssignModules(context.Settings, trees);
        All.Sort((a, b) => string.CompareOrdinal(a.Path, b.Path));
    }

    /// <summary>The current files, sorted by path. The build puts its results here.</summary>
    public KnownFile[] Files { get; }

    /// <summary>Sorted by path.</summary>
    public List<Edit> All { get; } = [];

    /// <summary>The files whose content is the same under a new stamp.</summary>
    public List<int> Restamped { get; } = [];

    /// <summary>Pairs old files with new, and returns those that have to be read to tell whether they changed.</summary>
    private List<(int Index, KnownFile? Before)> Align(Baseline baseline, List<SourceInput> inputs)
    {
        KnownFile[] before = baseline.Files;
        var suspects = new List<(int, KnownFile?)>();
        int next = 0;
        for (int i = 0; i < inputs.Count; i++)
        {
            if (baseline.CountSame(next, inputs, i) is > 0 and int same)
            {
                Array.Copy(before, next, Files, i, same);
                (next, i) = (next + same, i + same - 1);
                continue;
            }
            SourceInput input = inputs[i];
            while (next < before.Length && string.CompareOrdinal(before[next].Input.Path, input.Path) < 0)
                Deleted(before[next++]);
            KnownFile? old = next < before.Length && before[next].Input.Path == input.Path ? before[next++] : null;
            if (old is { HasFailed: false } && ReferenceEquals(old.Input, input))
                Files[i] = old;
            else if (old is not null && input.Stamp != 0 && input.Stamp == old.Record.Stamp)
                Files[i] = old with { Input = input };
            else
                suspects.Add((i, old));
        }
        Array.ForEach(before[next..], Deleted);
        return suspects;

        void Deleted(KnownFile file) => All.Add(new(EditKind.Deleted, file.Record.Path, -1, file.Record));
    }

    private void AssignModules(BuildSettings settings, Dictionary<int, CompilationUnit> trees)
    {
        bool hasModuleEdit = All.Exists(edit => SourceInput.IsModuleInfo(edit.Path));
        // An edited file stays in its module, which spares a look at every other file.
        bool mayMove = hasModuleEdit || All.Exists(edit => edit.Kind is EditKind.Added or EditKind.Retried);
        ModuleFolders? folders = mayMove ? FindModuleFolders(settings) : null;
        Dictionary<int, Edit> edited = All.Where(edit => edit.Index >= 0).ToDictionary(edit => edit.Index);
        foreach (int index in hasModuleEdit ? Enumerable.Range(0, Files.Length) : edited.Keys)
        {
            KnownFile file = Files[index];
            string module = SourceInput.IsModuleInfo(file.Record.Path)
                ? file.Record.Module
                : folders?.ModuleOf(file.Input) ?? edited[index].Before?.Module ?? "";
            if (module != file.Record.Module)
            {
                if (!edited.ContainsKey(index))
                    All.Add(new(EditKind.MovedToAnotherModule, file.Record.Path, index, file.Record));
                file = Files[index] = file with { Record = file.Record with { Module = module }, Source = null };
            }
            if (trees.TryGetValue(index, out CompilationUnit? tree))
                file.Source = reader.SourceOf(file, tree);
        }
    }

    private ModuleFolders FindModuleFolders(BuildSettings settings) => new(Files
        .Where(file => SourceInput.IsModuleInfo(file.Record.Path) && file.Record.Module.Length > 0)
        .Select(file => (Path.GetDirectoryName(file.Input.FullPath) ?? "", file.Record.Module))
        .Concat(settings.Libraries.PatchModules.SelectMany(patch => patch.Paths.Select(path => (path, patch.Module)))));
}
