using Tame.Frontend.Checking;
using Tame.Frontend.Compilations;
using Tame.Frontend.Dialects;
using Tame.Frontend.Relations;
using Tame.Scheduler;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Queries;

/// <summary>Where the questions of the public API run: on a worker's large stack, each with a context of its own. Thread-safe.</summary>
/// <param name="context">The workspace.</param>
/// <param name="compilation">The classes, which the first question loads.</param>
/// <param name="tracked">For a host's rule, the lookup of the file's check, so that the rule's reads become the file's.</param>
internal sealed class QueryRunner(BuildContext context, Lazy<Compilation> compilation, ClassLookup? tracked = null)
{
    private readonly Lazy<ClassCatalog> catalog = new(() => new ClassCatalog(compilation.Value.Table));
    private Thread? ruleThread = Thread.CurrentThread;

    public WorkerPool Pool => context.Pool;

    public BuildContext Context => context;

    public TypeStore Store { get; } = context.Store;

    public Dialect Dialect => context.Settings.Dialect;

    public Compilation Compilation => compilation.Value;

    public ClassCatalog Catalog => catalog.Value;

    /// <summary>The list of all classes is not a fact, so a rule must not depend on it.</summary>
    public bool ServesRule => tracked is not null;

    public T Run<T>(Func<TypeContext, T> question) =>
        Guard(() => Pool.IsCurrentThreadWorker || ServesRule ? question(NewContext()) : Pool.Run(() => question(NewContext())));

    public TResult[] Map<TItem, TResult>(
        IReadOnlyList<TItem> items, int chunkSize, Func<TItem, TypeContext, TResult> ask, CancellationToken cancellation) =>
        Guard(() => Pool.Map(items, chunkSize, NewContext, ask, cancellation));

    /// <summary>The checker, for a question that it already knows how to answer. It stands in no class, in the unnamed package.</summary>
    public QueryChecker NewChecker(TypeContext types) => new(new CheckContext(Compilation.Checking, types, new()));

    public void RefuseInRule(string what)
    {
        if (ServesRule)
            throw new InvalidOperationException($"A rule cannot use {what}, because what it reads could not be tracked.");
    }

    /// <summary>The file's reads are about to be stored, and its lookup reused.</summary>
    public void EndRules() => ruleThread = null;

    /// <summary>Turns a failure to read an input into the public exception. In a rule, the build that is running deals with it.</summary>
    public T Guard<T>(Func<T> work)
    {
        try
        {
            return ServesRule ? work() : LibraryShelf.Guard(work);
        }
        catch (SourceChangedException changed) when (!ServesRule)
        {
            throw new WorkspaceException($"{changed.Message}. Refresh the workspace and take a new snapshot.", changed);
        }
        catch (StorageException failure)
        {
            throw new WorkspaceException($"cannot read the database: {failure.Message}.", failure);
        }
    }

    /// <summary>Nothing is cached: an answer about loaded classes costs less to redo than to look up.</summary>
    private TypeContext NewContext() => tracked is null || ruleThread == Thread.CurrentThread
        ? new(tracked ?? Compilation.Table.Untracked, Dialect.Rules)
        : throw new InvalidOperationException("A rule's context can be used only during its check, and only on that thread.");
}
