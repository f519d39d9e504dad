using System.Runtime.ExceptionServices;
using System.Threading.Channels;

namespace Tame.Scheduler;

/// <summary>
/// Spreads a list over a pool. Workers claim chunks in list order, each with a state of its own. The first exception stops
/// the batch and is rethrown to the caller, and no call returns while a worker is still running its work.
/// </summary>
internal static class Batches
{
    private const int ChunksInFlightPerJob = 16;

    /// <summary>The results in the order of the items.</summary>
    public static TResult[] Map<TItem, TState, TResult>(
        this WorkerPool pool,
        IReadOnlyList<TItem> items,
        int chunkSize,
        Func<TState> createState,
        Func<TItem, TState, TResult> work,
        CancellationToken cancellation)
    {
        var results = new TResult[items.Count];
        using var batch = new Batch(items.Count, chunkSize, cancellation);
        batch.Start(pool, createState, (start, end, state) =>
        {
            for (int i = start; i < end && !batch.IsStopped; i++)
                results[i] = work(items[i], state);
        });
        batch.Finish();
        return results;
    }

    public static TResult[] Map<TItem, TResult>(
        this WorkerPool pool, IReadOnlyList<TItem> items, int chunkSize, Func<TItem, TResult> work, CancellationToken cancellation) =>
        pool.Map(items, chunkSize, () => work, static (item, map) => map(item), cancellation);

    /// <summary>
    /// Hands each result to <paramref name="consume"/> on the calling thread, in any order. A slow consumer holds the workers back.
    /// </summary>
    public static void Drain<TItem, TState, TResult>(
        this WorkerPool pool,
        IReadOnlyList<TItem> items,
        int chunkSize,
        Func<TState> createState,
        Func<TItem, TState, TResult> work,
        Action<TResult> consume,
        CancellationToken cancellation)
    {
        if (pool.IsCurrentThreadWorker)
        {
            Array.ForEach(pool.Map(items, chunkSize, createState, work, cancellation), consume);
            return;
        }
        Channel<List<TResult>> finished = BlockingChannel.Create<List<TResult>>(ChunksInFlightPerJob * pool.Jobs);
        using var batch = new Batch(items.Count, chunkSize, cancellation) { OnFinished = () => finished.Writer.Complete() };
        batch.Start(pool, createState, (start, end, state) =>
        {
            var results = new List<TResult>(end - start);
            for (int i = start; i < end && !batch.IsStopped; i++)
                results.Add(work(items[i], state));
            finished.Writer.Put(results, batch.Stopping);
        });
        while (!batch.IsStopped && finished.Reader.TryTake(out List<TResult>? results))
            results.ForEach(consume);
        batch.Finish();
    }

    private sealed class Batch(int count, int chunkSize, CancellationToken cancellation) : IDisposable
    {
        private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        private readonly List<Task> runners = [];
        private Exception? fault;
        private long next;

        // The starter counts as a runner until it has started them all.
        private int running = 1;

        public Action? OnFinished { get; init; }

        public bool IsStopped => stop.IsCancellationRequested;

        public CancellationToken Stopping => stop.Token;

        public void Start<TState>(WorkerPool pool, Func<TState> createState, Action<int, int, TState> runChunk)
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(chunkSize, 1);
            for (long i = 0; i < pool.Jobs && i * chunkSize < count; i++)
            {
                Interlocked.Increment(ref running);
                runners.Add(pool.Start(() => RunChunks(createState, runChunk)));
            }
            Leave();
        }

        public void Finish()
        {
            Task.WaitAll(runners, CancellationToken.None);
            cancellation.ThrowIfCancellationRequested();
            if (fault is not null)
                ExceptionDispatchInfo.Throw(fault);
        }

        public void Dispose()
        {
            stop.Cancel();
            Task.WaitAll(runners, CancellationToken.None);
            stop.Dispose();
        }

        private bool RunChunks<TState>(Func<TState> createState, Action<int, int, TState> runChunk)
        {
            try
            {
                TState state = createState();
                for (long start; !IsStopped && (start = Interlocked.Add(ref next, chunkSize) - chunkSize) < count;)
                    runChunk((int)start, (int)Math.Min(start + chunkSize, count), state);
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref fault, exception, null);
                stop.Cancel();
            }
            return Leave();
        }

        private bool Leave()
        {
            bool isLast = Interlocked.Decrement(ref running) == 0;
            if (isLast)
                OnFinished?.Invoke();
            return isLast;
        }
    }
}
