using Tame.Frontend.Binding;
using Tame.Frontend.Compilations;
using Tame.Scheduler;
using Tame.TypeDb.Dependencies;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Builds;

/// <summary>
/// Brings the stored fingerprints and declarations of subjects in line with one class table. Workers compute; the caller's thread
/// writes.
/// </summary>
/// <param name="compilation">The classes as they are now.</param>
/// <param name="results">Where fingerprints go.</param>
/// <param name="declarations">Where the sources' declarations go; null when nobody could read them.</param>
/// <param name="pool">The workers.</param>
/// <param name="cancellation">Stops them.</param>
internal sealed class SubjectRecorder(
    Compilation compilation, ResultStore results, DeclarationStore? declarations, WorkerPool pool, CancellationToken cancellation)
{
    private const int ChunkSize = 8;

    private readonly ClassTable table = compilation.Table;
    private readonly HashSet<Subject> suspected = [];
    private List<SuspectSubject> pending = [];

    public bool HasSuspects => pending.Count > 0;

    /// <summary>Subjects on which Tame failed. If there are any, what changed is unknown and nothing may be stored.</summary>
    public List<(Subject Subject, Exception Fault)> Faults { get; } = [];

    /// <summary>Queues a subject, and the member classes of a source class, unless this build has already looked at it.</summary>
    public void Suspect(Subject subject, string origin)
    {
        if (suspected.Add(subject))
            pending.Add(new(subject, origin, suspected.Count));
    }

    /// <summary>
    /// Records the queued subjects, and returns the facts that differ from their old records, in an order that no timing affects.
    /// </summary>
    public List<FactChange> Update(bool compares)
    {
        (List<SuspectSubject> batch, pending) = (pending, []);
        var differences = new List<(SuspectSubject Suspect, SubjectRecord? Before, List<Fact> Facts)>();
        pool.Drain(batch, ChunkSize, () => new RowEncoder(), Examine, Store, cancellation);
        var changes = new List<FactChange>();
        foreach ((SuspectSubject suspect, SubjectRecord? before, List<Fact> facts)
            in differences.OrderBy(difference => difference.Suspect.Order))
        {
            changes.AddRange(facts.Select(fact => new FactChange(fact, suspect.Origin)));
            // Its old member classes may be gone, or may now come from a library.
            foreach ((Fact fact, _) in before is { IsFromSource: true } ? before.Facts : [])
            {
                if (fact is { Kind: FactKind.MemberClass, Member: { } member })
                    Suspect(new(SubjectKind.Class, table.Store.Names.Join(fact.Subject, '$', member)), suspect.Origin);
            }
        }
        return changes;

        void Store(Examination examined)
        {
            if (examined.Fault is { } fault)
                Faults.Add((examined.Suspect.Subject, fault));
            foreach ((SubjectRecord after, ClassRow? row) in examined.Records)
            {
                suspected.Add(after.Subject);
                SubjectRecord? before = compares ? results.ReadRecord(after.Subject) : null;
                List<Fact> facts = compares ? [.. Fingerprints.Changes(before?.Facts ?? [], after.Facts)] : [];
                if (before is null || facts.Count > 0 || before.IsFromSource != after.IsFromSource)
                    results.Write(after);
                StoreDeclaration(after.Subject, row, wasFromSource: before is { IsFromSource: true });
                if (facts.Count > 0)
                    differences.Add((examined.Suspect, before, facts));
            }
        }
    }

    /// <summary>Records what the checks have read and has no record yet: the given subjects, and every class that was loaded.</summary>
    public void RecordNew(IEnumerable<Subject> read)
    {
        foreach (Subject subject in read.Concat(table.Loaded().Select(symbol => new Subject(SubjectKind.Class, symbol.BinaryName))))
        {
            if (!suspected.Contains(subject) && !results.HasRecord(subject))
                Suspect(subject, "");
        }
        Update(compares: false);
    }

    private void StoreDeclaration(Subject subject, ClassRow? row, bool wasFromSource)
    {
        if (row is not null)
            declarations?.Write(row);
        else if (wasFromSource)
            declarations?.DeleteClass(subject.Name);
        else if (subject.Kind == SubjectKind.Module && compilation.Sources.FindModule(subject.Name) is { } module)
            declarations?.Write(module);
        else if (subject.Kind == SubjectKind.Module)
            declarations?.DeleteModule(subject.Name);
    }

    private Examination Examine(SuspectSubject suspect, RowEncoder encoder)
    {
        var records = new List<(SubjectRecord, ClassRow?)>();
        try
        {
            Add(suspect.Subject);
            return new(suspect, records, null);
        }
        catch (Exception exception) when (Failures.IsFault(exception))
        {
            return new(suspect, [], exception);
        }

        void Add(Subject subject)
        {
            SourceClass? source = subject.Kind == SubjectKind.Class ? compilation.Sources.Find(table.Store.Class(subject.Name)) : null;
            ClassRow? row = source is null || declarations is null ? null : encoder.Class(source, compilation.PathOf(source));
            records.Add((new SubjectRecord(subject, source is not null, Fingerprints.Of(subject, table)), row));
            foreach (MemberClass member in source?.MemberClasses.Distinct() ?? [])
                Add(new(SubjectKind.Class, member.Symbol.BinaryName));
        }
    }

    private sealed record SuspectSubject(Subject Subject, string Origin, int Order);

    private sealed record Examination(SuspectSubject Suspect, List<(SubjectRecord Record, ClassRow? Row)> Records, Exception? Fault);
}
