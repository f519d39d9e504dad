using System.Threading.Channels;

namespace Tame.Scheduler;

/// <summary>A fixed set of threads with large stacks, fed by one bounded channel. They start with the first work. Thread-safe.</summary>
internal sealed class WorkerPool : IDisposable
{
    private readonly Channel<Task> queue;
    private readonly Lazy<Thread[]> workers;

    public WorkerPool(int jobs)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(jobs, 1);
        Jobs = jobs;
        queue = BlockingChannel.Create<Task>(2 * jobs);
        workers = new(() => [.. Enumerable.Range(1, jobs).Select(number => LargeStack.Start($"Tame worker {number}", Work))]);
    }

    public int Jobs { get; }

    /// <summary>A worker must not wait for work that it queues: every other worker may be doing the same.</summary>
    public bool IsCurrentThreadWorker => workers.IsValueCreated && Array.IndexOf(workers.Value, Thread.CurrentThread) >= 0;

    /// <summary>Queues work, blocking while the queue is full. The task carries the result or the exception.</summary>
    public Task<T> Start<T>(Func<T> work)
    {
        var task = new Task<T>(work, TaskCreationOptions.RunContinuationsAsynchronously);
        if (IsCurrentThreadWorker)
        {
            task.RunSynchronously(TaskScheduler.Default);
            return task;
        }
        _ = workers.Value;
        try
        {
            queue.Writer.Put(task, CancellationToken.None);
        }
        catch (ChannelClosedException)
        {
            throw new ObjectDisposedException(nameof(WorkerPool));
        }
        return task;
    }

    /// <summary>Runs one piece of work on a worker's stack and waits for it.</summary>
    public T Run<T>(Func<T> work) => Start(work).GetAwaiter().GetResult();

    /// <summary>Finishes what is queued, then ends the threads.</summary>
    public void Dispose()
    {
        if (!queue.Writer.TryComplete() || !workers.IsValueCreated || IsCurrentThreadWorker)
            return;
        foreach (Thread worker in workers.Value)
            worker.Join();
    }

    private void Work()
    {
        while (queue.Reader.TryTake(out Task? task))
            task.RunSynchronously(TaskScheduler.Default);
    }
}
