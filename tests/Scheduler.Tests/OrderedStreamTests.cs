using System.Threading.Channels;

namespace Tame.Scheduler.Tests;

public sealed class OrderedStreamTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    public async Task Results_come_in_order(int jobs)
    {
        using var pool = new WorkerPool(jobs);
        List<int> results = await pool.Stream(AsyncEnumerable.Range(0, 20_000), 64, () => 1, (n, one) => n + one).ToListAsync();
        Assert.Equal(Enumerable.Range(1, 20_000), results);
    }

    [Fact]
    public async Task A_source_that_waits_for_each_answer_gets_it()
    {
        using var pool = new WorkerPool(2);
        var questions = Channel.CreateUnbounded<int>();
        questions.Writer.TryWrite(1);
        int last = 0;
        await foreach (int answer in pool.Stream(questions.Reader.ReadAllAsync(), 64, () => 0, (n, _) => n * 2))
            Assert.True((last = answer) < 1024 ? questions.Writer.TryWrite(answer) : questions.Writer.TryComplete());
        Assert.Equal(1024, last);
    }

    [Fact]
    public async Task A_slow_reader_stops_an_endless_source()
    {
        using var pool = new WorkerPool(2);
        int read = 0;
        IAsyncEnumerable<int> endless = AsyncEnumerable.InfiniteSequence(0, 0).Select(_ => Interlocked.Increment(ref read));
        await foreach (int first in pool.Stream(endless, 10, () => 0, (n, _) => n))
        {
            await Task.Delay(100);
            Assert.InRange(Volatile.Read(ref read), first, 100);
            break;
        }
    }

    [Fact]
    public async Task Faults_of_the_source_and_of_the_work_reach_the_reader()
    {
        using var pool = new WorkerPool(2);
        static int FailAt50(int n) => n == 50 ? throw new FormatException() : n;
        IAsyncEnumerable<int> numbers = AsyncEnumerable.Range(0, 100);
        await Assert.ThrowsAsync<FormatException>(async () => await pool.Stream(numbers, 8, () => 0, (n, _) => FailAt50(n)).ToListAsync());
        await Assert.ThrowsAsync<FormatException>(
            async () => await pool.Stream(numbers.Select(FailAt50), 8, () => 0, (n, _) => n).ToListAsync());
    }

    [Fact]
    public async Task Cancellation_ends_a_wait_for_the_source()
    {
        using var pool = new WorkerPool(1);
        using var stop = new CancellationTokenSource(20);
        IAsyncEnumerable<int> silent = Channel.CreateUnbounded<int>().Reader.ReadAllAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            async () => await pool.Stream(silent, 8, () => 0, (n, _) => n, stop.Token).ToListAsync());
    }
}
