using Tame.Frontend.Builds;
using Tame.Frontend.Relations;
using Tame.Scheduler;

namespace Tame.Frontend.Queries;

/// <summary>Where the questions of the public API run: on a worker's large stack, each with a context of its own. Thread-safe.</summary>
/// <param name="context">The workspace.</param>
/// <param name="compilation">The classes, which the first question loads.</param>
/// <param name="tracked">For a host's rule, the context of the file's check, so that the rule's reads become the file's.</param>
internal sealed class QueryRunner(BuildContext context, Lazy<Compilation> compilation, TypeContext? tracked = null)
{
    public WorkerPool Pool => context.Pool;

    public BuildContext Context => context;

    public Compilation Compilation => compilation.Value;

    /// <summary>Nothing is cached: an answer about loaded classes costs less to redo than to look up.</summary>
    public TypeContext NewContext() => tracked ?? new(Compilation.Table.Untracked, context.Settings.Dialect.Rules);

    public T Run<T>(Func<TypeContext, T> question) =>
        tracked is not null ? question(tracked) : Guard(() => Pool.IsCurrentThreadWorker ? question(NewContext()) : Pool.Run(() => question(NewContext())));

    /// <summary>Turns a failure to read an input into the public exception.</summary>
    public static T Guard<T>(Func<T> work)
    {
        try
        {
            return LibraryShelf.Guard(work);
        }
        catch (SourceChangedException changed)
        {
            throw new WorkspaceException($"{changed.Message}. Refresh the workspace and take a new snapshot.", changed);
        }
    }
}
