using System.Runtime.CompilerServices;
using System.Threading.Channels;

namespace Tame.Scheduler;

/// <summary>Maps a stream of any length in parallel, in order and in bounded memory.</summary>
internal static class OrderedStreams
{
    /// <summary>
    /// A chunk is whatever has arrived, up to <paramref name="chunkSize"/>, so a source that waits for each answer gets it at
    /// once. Each chunk has a state of its own. A slow reader stops the source from being read.
    /// </summary>
    public static async IAsyncEnumerable<TResult> Stream<TItem, TState, TResult>(
        this WorkerPool pool,
        IAsyncEnumerable<TItem> source,
        int chunkSize,
        Func<TState> createState,
        Func<TItem, TState, TResult> work,
        [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        CancellationToken stopping = stop.Token;
        var arrived = Channel.CreateBounded<TItem>(2 * chunkSize);
        var started = Channel.CreateBounded<Task<List<TResult>>>(2 * pool.Jobs);
        Feed(arrived.Writer, source, stopping);
        Feed(started.Writer, StartChunks(), stopping);
        try
        {
            await foreach (Task<List<TResult>> chunk in started.Reader.ReadAllAsync(cancellation).ConfigureAwait(false))
            {
                foreach (TResult result in await chunk.ConfigureAwait(false))
                    yield return result;
            }
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);
        }

        async IAsyncEnumerable<Task<List<TResult>>> StartChunks()
        {
            while (await arrived.Reader.WaitToReadAsync(stopping).ConfigureAwait(false))
            {
                var chunk = new List<TItem>();
                while (chunk.Count < chunkSize && arrived.Reader.TryRead(out TItem? item))
                    chunk.Add(item);
                yield return pool.Start(() => RunChunk(chunk));
            }
        }

        List<TResult> RunChunk(List<TItem> chunk)
        {
            TState state = createState();
            return chunk.ConvertAll(item =>
            {
                stopping.ThrowIfCancellationRequested();
                return work(item, state);
            });
        }
    }

    /// <summary>Copies in the background. An exception reaches the channel's reader after the items that came before it.</summary>
    private static void Feed<T>(ChannelWriter<T> channel, IAsyncEnumerable<T> source, CancellationToken cancellation) =>
        _ = Task.Run(
            async () =>
            {
                try
                {
                    await foreach (T item in source.WithCancellation(cancellation).ConfigureAwait(false))
                        await channel.WriteAsync(item, cancellation).ConfigureAwait(false);
                    channel.Complete();
                }
                catch (Exception exception)
                {
                    channel.Complete(exception);
                }
            },
            CancellationToken.None);
}
