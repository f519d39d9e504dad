using Tame.Frontend.Binding;
using Tame.Frontend.Checking;
using Tame.Frontend.Compilations;
using Tame.Frontend.Hosts;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Dependencies;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Builds;

/// <summary>A checked file, its row if results are stored, and how many relations it used.</summary>
internal readonly record struct FileOutcome(KnownFile File, ResultRow? Row, int RelationsUsed);

/// <summary>One thread's share of a build. It parses, checks and drops one file at a time.</summary>
internal sealed class FileWorker(Compilation compilation, HostRules rules, RelationTable relations, bool tracks)
{
    private readonly ReadSet? reads = tracks ? new() : null;
    private readonly RelationSession session = new(relations);
    private readonly RowEncoder encoder = new();

    /// <summary>The packages and modules that this worker's files have asked about. The class table knows the classes.</summary>
    public HashSet<Subject> SubjectsRead { get; } = [];

    public FileOutcome Check(KnownFile file, string cause)
    {
        reads?.Clear();
        session.Clear();
        try
        {
            if (!file.HasFailed)
            {
                DiagnosticRecord[] diagnostics = compilation.Context.Reader.Read(file, text => Diagnose(file, text));
                file = file with { Record = file.Record with { Diagnostics = diagnostics } };
            }
            return Finish(file, cause);
        }
        catch (Exception exception) when (Failures.IsFault(exception))
        {
            session.Clear();
            return Finish(file.Failed(Failures.Fault(exception)), cause);
        }
    }

    private DiagnosticRecord[] Diagnose(KnownFile file, SourceText text)
    {
        var types = new TypeContext(new ClassLookup(compilation.Table, reads), compilation.Context.Settings.Dialect.Rules, session);
        SourceFile source = file.Source ?? throw new InvalidOperationException($"{file.Record.Path} is not part of the compilation.");
        CheckedUnit result = FileChecker.Check(source, text, compilation.Checking, types);
        return rules.Diagnose(file.Record.Path, result, text, compilation, types.Classes);
    }

    private FileOutcome Finish(KnownFile file, string cause)
    {
        if (reads is null)
            return new(file, null, session.Used.Count);
        foreach (Fact fact in reads.Facts)
        {
            if (fact.Kind >= FactKind.Package)
                SubjectsRead.Add(fact.About);
        }
        return new(file, encoder.Result(file.Record, cause, reads.ShortKeys(), session.Used), session.Used.Count);
    }
}
