using System.Collections.Concurrent;

namespace Tame.Scheduler.Tests;

public sealed class BatchTests
{
    private static readonly int[] Numbers = [.. Enumerable.Range(0, 10_000)];

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 7)]
    [InlineData(8, 100_000)]
    public void Map_keeps_the_order(int jobs, int chunkSize)
    {
        using var pool = new WorkerPool(jobs);
        Assert.Equal(Numbers.Select(n => n * 2), pool.Map(Numbers, chunkSize, n => n * 2, default));
        Assert.Empty(pool.Map(Array.Empty<int>(), chunkSize, n => n, default));
    }

    [Fact]
    public void Every_job_runs_at_once_with_a_state_of_its_own()
    {
        using var pool = new WorkerPool(4);
        using var all = new Barrier(4);
        object[] states = pool.Map(Numbers[..4], 1, () => new object(), (_, state) => all.SignalAndWait(60_000) ? state : null, default);
        Assert.Equal(4, states.OfType<object>().Distinct().Count());
    }

    [Fact]
    public void Workers_have_room_for_deep_recursion()
    {
        static int Depth(int n) => n == 0 ? 0 : 1 + Depth(n - 1);
        using var pool = new WorkerPool(1);
        Assert.Equal(1_000_000, pool.Run(() => Depth(1_000_000)));
    }

    [Fact]
    public void A_batch_inside_a_batch_does_not_deadlock()
    {
        using var pool = new WorkerPool(1);
        int sum = 0;
        pool.Map(Numbers[..3], 1, _ => pool.Run(() =>
        {
            pool.Drain(Numbers[..100], 1, () => 0, (n, _) => n, n => sum += n, default);
            return 0;
        }), default);
        Assert.Equal(3 * 4950, sum);
    }

    [Fact]
    public void A_fault_stops_the_batch_and_leaves_the_pool_usable()
    {
        using var pool = new WorkerPool(1);
        int ran = 0;
        Assert.Throws<FormatException>(() => pool.Map(Numbers, 4, n => ++ran == 10 ? throw new FormatException() : n, default));
        Assert.Equal(10, ran);
        Assert.Equal(7, pool.Run(() => 7));
    }

    [Fact]
    public void Cancellation_stops_within_a_chunk()
    {
        using var pool = new WorkerPool(1);
        using var stop = new CancellationTokenSource();
        int ran = 0;
        Assert.Throws<OperationCanceledException>(() => pool.Map(Numbers, 1000, n =>
        {
            stop.Cancel();
            return ran++;
        }, stop.Token));
        Assert.Equal(1, ran);
    }

    [Fact]
    public void Drain_consumes_on_the_calling_thread_and_holds_the_workers_back()
    {
        using var pool = new WorkerPool(2);
        var consumers = new ConcurrentBag<int>();
        var seen = new List<int>();
        int produced = 0, lead = 0;
        pool.Drain(Numbers, 1, () => 0, (n, _) => Interlocked.Increment(ref produced) * 0 + n, n =>
        {
            Thread.Sleep(seen.Count == 0 ? 100 : 0);
            consumers.Add(Environment.CurrentManagedThreadId);
            seen.Add(n);
            lead = Math.Max(lead, Volatile.Read(ref produced) - seen.Count);
        }, default);
        Assert.Equal(Numbers, seen.Order());
        Assert.Equal([Environment.CurrentManagedThreadId], consumers.Distinct());
        Assert.InRange(lead, 0, 40);
    }

    [Fact]
    public void A_fault_in_the_consumer_releases_blocked_workers()
    {
        using var pool = new WorkerPool(2);
        Assert.Throws<IOException>(() => pool.Drain(Numbers, 1, () => 0, (n, _) => n, _ => throw new IOException(), default));
        Assert.Throws<FormatException>(
            () => pool.Drain<int, int, int>(Numbers, 1, () => 0, (_, _) => throw new FormatException(), _ => { }, default));
        Assert.Equal(7, pool.Run(() => 7));
    }

    [Fact]
    public void A_disposed_pool_refuses_work()
    {
        var pool = new WorkerPool(1);
        pool.Dispose();
        Assert.Throws<ObjectDisposedException>(() => pool.Run(() => 0));
    }
}
