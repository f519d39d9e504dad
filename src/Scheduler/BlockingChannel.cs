using System.Diagnostics.CodeAnalysis;
using System.Threading.Channels;

namespace Tame.Scheduler;

/// <summary>Bounded channels for threads that block instead of awaiting.</summary>
internal static class BlockingChannel
{
    /// <summary>Continuations only wake a blocked thread, so they run inline and spare a trip through the thread pool.</summary>
    public static Channel<T> Create<T>(int capacity) =>
        Channel.CreateBounded<T>(new BoundedChannelOptions(capacity) { AllowSynchronousContinuations = true });

    /// <summary>Waits while the channel is full.</summary>
    public static void Put<T>(this ChannelWriter<T> writer, T item, CancellationToken cancellation)
    {
        if (!writer.TryWrite(item))
            writer.WriteAsync(item, cancellation).AsTask().GetAwaiter().GetResult();
    }

    /// <summary>Waits while the channel is empty. False once it is complete and drained.</summary>
    public static bool TryTake<T>(this ChannelReader<T> reader, [MaybeNullWhen(false)] out T item)
    {
        while (!reader.TryRead(out item))
        {
            if (!reader.WaitToReadAsync().AsTask().GetAwaiter().GetResult())
                return false;
        }
        return true;
    }
}
