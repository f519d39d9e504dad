using System.Collections.Concurrent;
using Tame.Frontend.Compilations;
using Tame.Frontend.Hosts;
using Tame.Scheduler;
using Tame.TypeDb.Dependencies;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Builds;

/// <summary>One run over a set of edits: decides what to check, checks it in parallel, and writes the results as they come.</summary>
internal sealed class Build(
    BuildContext context,
    HostClasses host,
    HostRules rules,
    Edits edits,
    IProgress<CheckProgress>? progress,
    CancellationToken cancellation)
{
    private readonly KnownFile[] files = edits.Files;
    private readonly Lazy<Compilation> compilation = context.Compile(edits.Files, host);
    private readonly RelationTable relations = new();
    private readonly ConcurrentQueue<FileWorker> workers = new();
    private int relationsUsed;

    /// <summary>False after a fault that leaves unknown which facts changed.</summary>
    public bool MayBeStored { get; private set; } = true;

    /// <summary>Whether some file could not be read or checked, and so is to be tried again.</summary>
    public bool HasFailures { get; private set; }

    /// <summary>Checks every file and keeps no dependencies.</summary>
    public BuildResult RunUntracked() => Check(Enumerable.Range(0, files.Length).ToDictionary(index => index, _ => ""), null);

    /// <summary>Checks what is out of date. The caller owns the transaction.</summary>
    public BuildResult Run(Database database, Configuration configuration, bool haveLibrariesChanged, Subject[] editedByHost)
    {
        var results = new ResultStore(database, configuration.Id, context.Store);
        edits.Restamped.ForEach(index => results.Write(files[index].Record));
        if (edits.All.Count == 0 && !haveLibrariesChanged && editedByHost.Length == 0)
            return new(files, compilation);
        DeclarationStore? declarations = database.Path is null ? null : new(database, configuration.Id);
        var recorder = new SubjectRecorder(compilation.Value, results, declarations, context.Pool, cancellation);
        foreach (Subject subject in editedByHost)
            recorder.Suspect(subject, "the host edited its classes");
        var invalidation = new Invalidation(edits, compilation.Value, results, recorder);
        invalidation.Run(configuration.IsEmpty, haveLibrariesChanged);
        if (recorder.Faults.Count > 0)
            invalidation.MarkAll("Tame failed on a declaration");
        else if (!configuration.IsEmpty)
            CarryOverRelations(invalidation, results);
        foreach (Edit edit in edits.All.Where(edit => edit.Kind == EditKind.Deleted))
            results.DeleteFile(edit.Path);
        BuildResult result = Check(invalidation.Causes, results);
        recorder.RecordNew(workers.SelectMany(worker => worker.SubjectsRead));
        recorder.Faults.ForEach(fault => Blame(fault.Subject, fault.Fault));
        return result;
    }

    /// <summary>
    /// A file's reads include those of its relations, so one that has become stale is always in a file that is about to be checked.
    /// </summary>
    private void CarryOverRelations(Invalidation invalidation, ResultStore results)
    {
        foreach (Relation relation in invalidation.Causes.Keys.SelectMany(index => results.ReadRelations(files[index].Record.Path)))
        {
            if (invalidation.Changed.FirstIn(relation.Reads) is null)
                relations.CarryOver(relation);
        }
    }

    private BuildResult Check(Dictionary<int, string> causes, ResultStore? results)
    {
        // The largest first, so that no worker is left with one at the end.
        int[] order = [.. causes.Keys.OrderByDescending(index => files[index].Input.Size)];
        int done = 0;
        Compilation classes = compilation.Value;
        context.Pool.Drain(
            order, 1, StartWorker, (index, worker) => (index, worker.Check(files[index], causes[index])), Store, cancellation);
        return new(files, compilation)
        {
            CheckedFiles = [.. order.Order().Select(index => files[index].Record.Path)],
            RelationsComputed = relations.Computed,
            RelationsReused = Math.Max(0, relationsUsed - relations.Computed.Count),
        };

        FileWorker StartWorker()
        {
            var worker = new FileWorker(classes, rules, relations, tracks: results is not null);
            workers.Enqueue(worker);
            return worker;
        }

        void Store((int Index, FileOutcome Outcome) finished)
        {
            (KnownFile file, ResultRow? row, int used) = finished.Outcome;
            files[finished.Index] = file;
            relationsUsed += used;
            HasFailures |= file.HasFailed;
            results?.Write(file.Record);
            if (row is not null)
                results?.Write(row);
            progress?.Report(new(++done, order.Length));
        }
    }

    private void Blame(Subject subject, Exception fault)
    {
        MayBeStored = false;
        string? path = subject.Kind == SubjectKind.Class ? compilation.Value.Sources.Index.FileOfClass(subject.Name)?.Path : null;
        int index = Array.FindIndex(files, file => file.Record.Path == path);
        if (index < 0)
            throw new InvalidOperationException($"Fingerprinting {subject.Name} failed: {fault.Message}", fault);
        files[index] = files[index].Failed(Failures.Fault(fault));
    }
}
